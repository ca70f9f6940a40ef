# shellcheck shell=bash
# Prints the home of a JDK 25 or newer, even where `java` is older. Fails if there is none.
find_jdk() {
  local on_path candidate line
  on_path=$(command -v java) && on_path=$(readlink -f "$on_path" 2>/dev/null) || on_path=
  for candidate in "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    [[ -x $candidate/bin/java && -r $candidate/release ]] || continue
    while IFS= read -r line; do
      if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]] && ((BASH_REMATCH[1] >= 25)); then
        echo "$candidate"
        return 0
      fi
    done <"$candidate/release"
  done
  return 1
}
