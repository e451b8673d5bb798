#!/usr/bin/env bash
# A new user's three ways in: a clone, the archive, and the Maven artifacts. It tests the latest commit.
# The clone and the archive run on every JDK of release 17 or later under /usr/lib/jvm.
set -uo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=.ci/tally.sh
source "$root/.ci/tally.sh"
clone="$scratch/a clone"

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

# holds_only PATTERN JAR...: every class in the jars lies in a folder that matches.
holds_only() {
  local jar
  for jar in "${@:2}"; do
    jar tf "$jar" | grep '[.]class$' >"$scratch/classes" && ! grep -vE "^($1|module-info)" "$scratch/classes" || return
  done
}

# The user's project is in .ci/user. Its program uses every type of another library that appears in the API.
user=$scratch/tested

runs_program() {
  java -cp "$1" "$clone/.ci/user/src/main/java/example/Program.java"
}

runs_module() {
  local modules=$archive/library source=$scratch/module
  mkdir -p "$source"
  echo 'module example { requires org.ellcert.engine; }' >"$source/module-info.java"
  cp "$clone/.ci/user/src/main/java/example/RoundTrip.java" "$source"
  javac -p "$modules" -d "$source/classes" "$source"/*.java && java -p "$modules:$source/classes" -m example/example.RoundTrip
}

installs_library() {
  local jar
  for jar in "$archive"/library/ellcert-*.jar; do
    private_maven org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file "-Dfile=$jar" "-DpomFile=${jar%.jar}.pom" || return
  done
}

# This also gathers the user's own libraries, for the runs on a plain class path.
tests_through_maven() {
  rm -rf "$user"
  cp -r "$clone/.ci/user" "$user"
  private_maven -f "$user/pom.xml" "-Djunit.version=$1" "-Dplatform.version=${1/#5/1}" "-Dellcert.version=$version" test
}

# Ours comes first, where it can do most harm.
tests_on_class_path() {
  java -cp "$1:$user/target/own/*:$user/target/classes:$user/target/test-classes" \
    org.junit.platform.console.ConsoleLauncher execute --fail-if-no-tests --select-class example.OwnLibrariesTest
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


archive=$scratch/ellcert-$version
check "no class of another project in the library jars" holds_only 'org/ellcert/' "$archive"/library/ellcert-*.jar
check "only the API's own libraries in ellcert.jar" \
  holds_only 'org/(ellcert|apfloat|ejml|jspecify)/|pabeles/|net/jqwik/' "$archive/lib/ellcert.jar"
check "a program with ellcert.jar alone" runs_program "$archive/lib/ellcert.jar"
check "a module with the library jars" runs_module
# From here on, the artifacts are those of the archive.
rm -rf "$scratch/repository/org/ellcert"
check "installing the archive's library" installs_library
for junit in 5.10.3 6.1.3; do
  check "JUnit $junit and an old Jackson, through Maven" tests_through_maven $junit
  check "JUnit $junit and an old Jackson, behind ellcert.jar" tests_on_class_path "$archive/lib/ellcert.jar"
  check "JUnit $junit and an old Jackson, behind the library jars" \
    tests_on_class_path "$archive/library/*:$archive/library/jqwik/*"
done

close package
