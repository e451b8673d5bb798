# Starts the JVM for ellcert. JAVA_HOME picks the JDK, and JAVA_OPTS passes it options such as -Xmx8g.

# share_classes JAVA JAR: sets `archive` to a class-data archive for that pair, which makes start-up several times
# shorter. It is made on first use, beside the jar or else in the user's cache. Without one, ellcert is only slower.
share_classes() {
  local java=$1 jar=$2 directory=${2%/*} key newest=$2
  key=$(readlink -f "$java" 2>/dev/null) || key=$java
  [[ -w $directory ]] || directory=${XDG_CACHE_HOME:-${HOME:-}/.cache}/ellcert
  # An archive is valid for only one path of the jar, so that path is part of its name, cut to fit a file name.
  key=${jar%/*}$key
  ((${#key} <= 200)) || key=${key: -200}
  archive=$directory/classes${key//[^[:alnum:]]/-}.jsa
  # The archive gets the timestamp of the newer of java and the jar, so the comparison does not depend on the clock.
  [[ ! $java -nt $jar ]] || newest=$java
  if [[ -e $archive && ! $newest -nt $archive && ! $newest -ot $archive ]]; then return; fi
  mkdir -p "$directory" && : >"$archive.$$" || return 0
  # A static archive, since a dynamic one would leave out picocli, whose class files are older than Java 6.
  "$java" -Xshare:off "-XX:DumpLoadedClassList=$archive.$$.list" -cp "$jar" org.ellcert.cli.Rehearsal &&
    "$java" -Xshare:dump "-XX:SharedClassListFile=$archive.$$.list" "-XX:SharedArchiveFile=$archive.$$" -cp "$jar"
  rm -f "$archive.$$.list"
  # If that failed, an empty archive keeps the next start from trying again.
  touch -r "$newest" "$archive.$$" && mv -f "$archive.$$" "$archive"
} </dev/null >/dev/null 2>&1

# launch JAR ARGUMENT...
launch() {
  local jar=$1 java archive='' chosen options pages extra=()
  shift
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  if ! java=$(command -v "$java"); then
    echo "error: ellcert needs Java 17 or later, on the PATH or in JAVA_HOME" >&2
    exit 2
  fi

  # The JVM's own notices would go to standard output, where they would spoil the JSON.
  options=(-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=75)
  # A run is over in seconds, so it gains more from code that is compiled soon than from code that is inlined deeply.
  options+=(-XX:FreqInlineSize=50 -XX:MaxInlineLevel=4 -XX:InlineSmallCode=500)
  # Where Linux gives huge pages only on request, asking saves most of the page faults of a growing heap.
  if read -r pages </sys/kernel/mm/transparent_hugepage/enabled && [[ $pages == *"[madvise]"* ]]; then
    options+=(-XX:+UseTransparentHugePages)
  fi 2>/dev/null
  chosen="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  if [[ $chosen != *-XX:+Use*GC* ]]; then
    # A model lives until the run ends, so survivors go to the old generation at once, and the heap grows in large steps.
    options+=(-XX:+UseSerialGC -XX:MaxTenuringThreshold=1 -XX:MinHeapFreeRatio=70 -XX:MaxHeapFreeRatio=100)
    [[ $chosen == *-Xmn* || $chosen == *NewSize* ]] || options+=(-XX:MaxNewSize=200m)
  fi
  share_classes "$java" "$jar" || true
  [[ ! -s $archive ]] || options+=(-Xshare:auto "-XX:SharedArchiveFile=$archive")
  [[ ! -t 2 ]] || options+=(-Dellcert.terminal=true)
  read -r -d '' -a extra <<<"${JAVA_OPTS:-}" || true

  # In the C locale, Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac 2>/dev/null
  exec "$java" "${options[@]}" ${extra[@]+"${extra[@]}"} -cp "$jar" org.ellcert.cli.Main "$@"
}
