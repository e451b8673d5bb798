#!/usr/bin/env bash
# The real process: a JVM that cannot start, locales, signals, closed pipes, a full disk, and a small heap.
set -uo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=.ci/tally.sh
source "$root/.ci/tally.sh"
ellcert=$root/ellcert
model=$root/examples/thirds.lp
reports=$root/cli/src/test/resources/reports/delivery
"$ellcert" --version >/dev/null || exit
cd "$scratch" || exit

# ends CODE PATTERN COMMAND...: the command exits with that code, and prints something that matches.
ends() {
  local code=0
  "${@:3}" >printed 2>&1 || code=$?
  echo "exit code $code" && cat printed
  ((code == $1)) && grep -qE "$2" printed
}

# stand_in DIRECTORY SCRIPT: makes a JAVA_HOME whose java is that script.
stand_in() {
  mkdir -p "$1/bin" && printf '#!/bin/sh\n%s\n' "$2" >"$1/bin/java" && chmod +x "$1/bin/java"
}

in_little_address_space() (
  ulimit -v 200000 && "$@"
)

# starts OPTIONS: prints how many JVMs a second run with these options starts.
starts() {
  JAVA_HOME=$scratch/counting JAVA_OPTS=$1 "$ellcert" --version >/dev/null && rm count &&
    JAVA_HOME=$scratch/counting JAVA_OPTS=$1 "$ellcert" --version >/dev/null && wc -l <count
}

for variable in JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; do
  for option in -Xmx8gb -Xmx999999g -Xmx1m -XX:+NoSuchOption -javaagent:missing.jar; do
    check "$variable=$option" ends 2 'Java cannot start' env "$variable=$option" "$ellcert" solve "$model"
  done
done
check "too little address space" ends 2 'Java cannot start' in_little_address_space "$ellcert" solve "$model"
check "no Java" ends 2 'needs Java 17' env JAVA_HOME=nowhere "$ellcert" solve "$model"
stand_in old 'echo java.lang.UnsupportedClassVersionError >&2; exit 1'
check "an old Java" ends 2 'needs Java 17' env "JAVA_HOME=$scratch/old" "$ellcert" solve "$model"
check "a refuted claim" ends 1 'not feasible' env JAVA_OPTS=-Xss2m "$ellcert" solve - --expect feasible <"$model"
stand_in counting "echo >>'$scratch/count'; exec '$(command -v java)' \"\$@\""
check "one JVM for a plain start" ends 0 '^1$' starts ''
check "one JVM for a known heap" ends 0 '^1$' starts -Xmx1g

cp "$model" größe.lp
for setting in LANG=C LANG=xx_XX.UTF-8 LC_ALL=xx_XX.UTF-8 LC_CTYPE=UTF-8 'LANG=C.UTF-8 LC_TIME=xx_XX' 'LANG=C.UTF-8 LC_CTYPE=POSIX'; do
  read -ra variables <<<"$setting"
  check "a name that is not ASCII under $setting" ends 0 '^infeasible: größe.lp' \
    env -u LANG -u LC_ALL -u LC_CTYPE "${variables[@]}" "$ellcert" solve größe.lp --certificate größe.json
done

# The signal comes once the first finding is printed, while the conflict is being reduced.
writes_after() {
  local line pid code=0
  rm -f lines c.json s.mps && mkfifo lines
  # Without job control, a command in the background would ignore SIGINT.
  set -m
  "$ellcert" explain "$reports/large-conflict.mps.gz" --insist --certificate c.json --subsystem s.mps >lines &
  pid=$!
  set +m
  { read -r line && echo "$line" && kill "-$1" $pid && cat; } <lines
  wait $pid || code=$?
  ((code == 3)) && "$ellcert" verify s.mps c.json
}

# A model of many megabytes does not fit into a pipe, so the reader is sure to leave first.
is_silent_for_head() {
  "$ellcert" generate feasible --n 300 --m 600 --output - 2>said | head -n 1
  ((PIPESTATUS[0] == 141)) && ! grep . said
}

onto_full_disk() {
  "$@" >/dev/full
}

for signal in INT TERM HUP; do
  check "the files after SIG$signal" writes_after $signal
done
check "a closed pipe" is_silent_for_head
check "a full disk under standard output" ends 2 'standard output cannot be written' onto_full_disk "$ellcert" solve "$model"
mkfifo unread
check "a pipe that nobody opens" ends 2 'unread: .*nothing is reading' "$ellcert" solve "$model" --certificate unread --time-limit 3

# overlong BEFORE AFTER: writes JSON with a hundred million digits between the two.
overlong() {
  { printf %s "$1" && head -c 100000000 /dev/zero | tr '\0' 7 && printf %s "$2"; } | gzip -1 >long.json.gz
}

for shape in '{"|": 1}' '{"format": "|"}' '{"format": |}'; do
  overlong "${shape%|*}" "${shape#*|}"
  for command in verify 'audit --trace' 'audit --solution'; do
    read -ra words <<<"$command"
    check "$command on $shape in a small heap" ends 2 'limit|must be' \
      env JAVA_OPTS=-Xmx256m "$ellcert" "${words[0]}" "$model" "${words[@]:1}" long.json.gz
  done
done

close launcher
