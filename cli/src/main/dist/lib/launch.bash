# Starts the JVM for ellcert. JAVA_HOME picks the JDK, and JAVA_OPTS passes it options such as -Xmx8g.

# Where the locale's character set is ASCII, Java cannot open a file whose name is not. Java also falls back to ASCII if
# any one of the locale's variables names a locale that is not installed, which is when `locale` complains.
choose_locale() {
  case $(locale charmap 2>&1) in
    '' | *[[:space:]]* | ANSI_X3.4* | *ASCII) export LC_ALL=C.UTF-8 ;;
  esac
} 2>/dev/null

# find_archive JAVA JAR: sets `archive` to the place of the class-data archive for that pair, which makes start-up several
# times shorter, and `newest` to the newer of the two. It lies beside the jar, or else in the user's cache.
find_archive() {
  local java=$1 jar=$2 directory=${2%/*} key
  key=$(readlink -f "$java" 2>/dev/null) || key=$java
  [[ -w $directory ]] || directory=${XDG_CACHE_HOME:-${HOME:-}/.cache}/ellcert
  # An archive is valid for only one path of the jar, so that path is part of its name, cut to fit a file name.
  key=${jar%/*}$key
  ((${#key} <= 200)) || key=${key: -200}
  archive=$directory/classes${key//[^[:alnum:]]/-}.jsa
  newest=$jar
  [[ ! $java -nt $jar ]] || newest=$java
}

# is_current FILE: what is cached gets the timestamp of `newest`, so that the comparison does not depend on the clock.
is_current() {
  [[ -e $1 && ! $newest -nt $1 && ! $newest -ot $1 ]]
}

# make_archive JAVA JAR: without an archive, ellcert is only slower.
make_archive() {
  local java=$1 jar=$2
  mkdir -p "${archive%/*}" && : >"$archive.$$" || return 0
  # A static archive, since a dynamic one would leave out picocli, whose class files are older than Java 6.
  "$java" -Xshare:off "-XX:DumpLoadedClassList=$archive.$$.list" -cp "$jar" org.ellcert.cli.Rehearsal &&
    "$java" -Xshare:dump "-XX:SharedClassListFile=$archive.$$.list" "-XX:SharedArchiveFile=$archive.$$" -cp "$jar"
  rm -f "$archive.$$.list"
  # If that failed, an empty archive keeps the next start from trying again.
  touch -r "$newest" "$archive.$$" && mv -f "$archive.$$" "$archive"
} </dev/null >/dev/null 2>&1

# require_start CHOSEN COMMAND...: exits with 2 unless the JVM can start. It would itself exit with 1, which means a refuted
# claim here, and after `exec` nothing could correct that. So it is tried first, unless it is known to start: a JVM that made
# the archive starts with the launcher's own options, and a heap size that the user has CHOSEN is tried only once.
require_start() {
  local chosen=$1 known='' said heap='^ *(-Xmx[0-9]+[kKmMgG])? *$'
  shift
  if [[ $chosen =~ $heap ]]; then known=$archive${BASH_REMATCH[1]}; fi
  [[ $(ulimit -v && ulimit -d) == unlimited?unlimited ]] || known=''
  if [[ -s $archive ]] && is_current "$known"; then return; fi
  if ! said=$("$@" --dry-run org.ellcert.cli.Main 2>&1 </dev/null); then
    echo "error: Java cannot start. ellcert needs Java 17 or later, room for its heap, and valid options in JAVA_OPTS," \
      "JAVA_TOOL_OPTIONS and JDK_JAVA_OPTIONS. $1 says:" >&2
    echo "$said" >&2
    exit 2
  fi
  [[ $known != "$archive"?* ]] || touch -r "$newest" "$known" 2>/dev/null || true
}

# launch JAR ARGUMENT...
launch() {
  local jar=$1 java archive newest chosen options pages extra=()
  shift
  choose_locale
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  if ! java=$(command -v "$java"); then
    echo "error: ellcert needs Java 17 or later, on the PATH or in JAVA_HOME" >&2
    exit 2
  fi

  # The JVM's own notices would go to standard output, where they would spoil the JSON.
  options=(-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=75)
  # A run is over in seconds, so it gains more from code that is compiled soon than from code that is inlined deeply.
  options+=(-XX:FreqInlineSize=50 -XX:MaxInlineLevel=4 -XX:InlineSmallCode=500)
  # Most code passes over the model once, and is done before the optimising compiler is. That should start only on hotter code.
  options+=(-XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=3000)
  options+=(-XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000 -XX:Tier3BackEdgeThreshold=7000)
  # Where Linux gives huge pages only on request, asking saves most of the page faults of a growing heap.
  if read -r pages </sys/kernel/mm/transparent_hugepage/enabled && [[ $pages == *"[madvise]"* ]]; then
    options+=(-XX:+UseTransparentHugePages)
  fi 2>/dev/null
  chosen="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  if [[ $chosen != *-XX:+Use*GC* ]]; then
    # A model lives until the run ends, so survivors go to the old generation at once, and the heap grows in large steps.
    options+=(-XX:+UseSerialGC -XX:MaxTenuringThreshold=1 -XX:MinHeapFreeRatio=70 -XX:MaxHeapFreeRatio=100)
    [[ $chosen == *RAMPercentage* ]] || options+=(-XX:InitialRAMPercentage=6)
    [[ $chosen == *-Xmn* || $chosen == *NewSize* ]] || options+=(-XX:MaxNewSize=200m)
  fi
  [[ ! -t 2 ]] || options+=(-Dellcert.terminal=true)
  read -r -d '' -a extra <<<"${JAVA_OPTS:-}" || true
  options+=(${extra[@]+"${extra[@]}"} -cp "$jar")

  find_archive "$java" "$jar"
  if [[ -s $archive ]] && is_current "$archive"; then
    require_start "$chosen" "$java" -Xshare:auto "-XX:SharedArchiveFile=$archive" "${options[@]}"
  else
    require_start "$chosen" "$java" "${options[@]}"
    is_current "$archive" || make_archive "$java" "$jar" || true
  fi
  [[ ! -s $archive ]] || options=(-Xshare:auto "-XX:SharedArchiveFile=$archive" "${options[@]}")
  exec "$java" "${options[@]}" org.ellcert.cli.Main "$@"
}
