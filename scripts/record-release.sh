#!/usr/bin/env bash
# Records today's migrations and message schemas as released. From then on a test fails if one is edited.
set -euo pipefail
cd "$(dirname "$0")/.."

find store/src/main/resources/db/migration shared-schemas/src/main/resources -name '*.sql' -o -name '*.avsc' |
  LC_ALL=C sort | xargs shasum -a 256 >system-tests/src/test/resources/upgrade/released.sha256
