# What the shell checks beside this file share: a scratch folder, and the tally.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
passed=0
failed=0

# check WHAT COMMAND...
check() {
  local what=$1
  shift
  if "$@" >"$scratch/log" 2>&1; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAILED $what"
    tail -n 20 "$scratch/log"
  fi
}

close() {
  echo "$1: $passed passed, $failed failed"
  ((failed == 0))
}
