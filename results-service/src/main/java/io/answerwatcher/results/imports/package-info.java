/** Stores answers that were collected elsewhere, once each, and has them read like any others. */
@NullMarked
package io.answerwatcher.results.imports;

import org.jspecify.annotations.NullMarked;
