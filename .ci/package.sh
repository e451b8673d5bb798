#!/usr/bin/env bash
# A new user's three ways in: a clone, the archive, and the Maven artifacts. It tests the latest commit.
# The clone and the archive run on every JDK of release 17 or later under /usr/lib/jvm.
set -uo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
clone="$scratch/a clone"
passed=0
failed=0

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

# solves LAUNCHER DIRECTORY: the first line of standard output is the verdict, whatever had to be built first.
solves() {
  [[ $("$1" solve "$2/examples/thirds.lp") == "infeasible: "* ]]
}

solves_quietly() {
  solves "$@" 2>"$scratch/stderr" && ! grep . "$scratch/stderr"
}

# One of the two has to build. Their standard error is kept for has_no_escape_codes.
solves_twice_at_once() {
  local status=0
  {
    solves "$@" &
    solves "$@" && wait $!
  } 2>"$scratch/building" || status=$?
  cat "$scratch/building"
  return $status
}

has_no_escape_codes() {
  cat -v "$scratch/building"
  grep -q '^Building ' "$scratch/building" && ! grep -q $'\e' "$scratch/building"
}

# The artifacts go to a repository of their own, which links to everything else in the user's.
private_maven() {
  mvn -B -q "-Dmaven.repo.local=$scratch/repository" "$@"
}

link_repository() {
  local entry shared=$HOME/.m2/repository
  mkdir -p "$scratch/repository/org"
  for entry in "$shared"/* "$shared"/org/*; do
    [[ $entry == "$shared/org" || $entry == "$shared/org/ellcert" ]] ||
      ln -s "$entry" "$scratch/repository${entry#"$shared"}"
  done
}

runs_readme_example() {
  local project=$scratch/user example class
  example=$(awk '/^```java/ { inside = 1; next } inside && /^```/ { exit } inside' "$clone/README.md")
  class=$(sed -n 's/.*class \([A-Za-z]*\).*/\1/p' <<<"$example" | head -n 1)
  mkdir -p "$project/src/main/java"
  echo "$example" >"$project/src/main/java/$class.java"
  cat >"$project/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>user</artifactId><version>1</version>
  <properties><maven.compiler.release>17</maven.compiler.release></properties>
  <dependencies>
    <dependency><groupId>org.ellcert</groupId><artifactId>ellcert-engine</artifactId><version>$version</version></dependency>
  </dependencies>
</project>
POM
  private_maven -f "$project/pom.xml" org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies &&
    (cd "$clone" && java -cp "$project/target/classes:$project/target/dependency/*" "$class") >"$scratch/printed" &&
    grep -x infeasible "$scratch/printed"
}

has_api_jars() {
  local jars=$scratch/repository/org/ellcert/ellcert-$1/$version/ellcert-$1-$version
  [[ -s $jars-sources.jar ]] && jar tf "$jars-javadoc.jar" >"$scratch/pages" && ! grep -E 'internal|shared' "$scratch/pages"
}

jdks=()
for jdk in /usr/lib/jvm/*; do
  if [[ ! -L $jdk && -x $jdk/bin/javac ]] && grep -qsE '^JAVA_VERSION="(1[7-9]|[2-9][0-9])' "$jdk/release"; then jdks+=("$jdk"); fi
done
check "a JDK under /usr/lib/jvm" test "${#jdks[@]}" -gt 0

cd "$scratch" || exit
git clone -q "file://$root" "$clone"
ln -s "$clone/ellcert" link
for jdk in "${jdks[@]}"; do
  rm -rf "$clone"/*/target
  JAVA_HOME=$jdk check "a fresh clone, started twice at once, on $jdk" solves_twice_at_once ./link "$clone"
  check "no escape codes from the first build on $jdk" has_no_escape_codes
  JAVA_HOME=$jdk check "the built clone on $jdk" solves_quietly ./link "$clone"
done

link_repository
check "mvn install" private_maven -f "$clone/pom.xml" -DskipTests install
version=$(./link --version)
version=${version#ellcert }
tar xzf "$clone/cli/target/ellcert-$version.tar.gz"
for jdk in "${jdks[@]}"; do
  JAVA_HOME=$jdk check "the archive on $jdk" solves_quietly "ellcert-$version/bin/ellcert" "ellcert-$version"
done
for module in verify engine properties; do
  check "the source and Javadoc jars of $module" has_api_jars $module
done
check "the README's example in a project of its own" runs_readme_example

echo "package: $passed passed, $failed failed"
((failed == 0))
