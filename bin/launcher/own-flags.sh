# shellcheck shell=sh disable=SC2034,SC2086 # Flags are split at spaces on purpose.
# Reads the user's own JVM flags, and starts no process. Sourced by launch.sh, with globbing off.
# Sets $own_flags to those for the command line, and $own_collector and $own_heap if any chooses one.

# $1 is how many option files deep the other words are.
note_flags() {
  depth=$1
  shift
  for flag; do
    flag=${flag#[\"\']}
    flag=${flag%[\"\']}
    # A file named by -XX:Flags leaves out the prefix.
    case ${flag#-XX:} in
      '#'*) return ;;
      +UseSerialGC | +UseParallelGC | +UseG1GC | +UseZGC | +UseShenandoahGC | +UseEpsilonGC | \
        -UseSerialGC | +AggressiveHeap) own_collector=yes ;;
      -Xm[xsn]* | MaxHeapSize=* | MinHeapSize=* | InitialHeapSize=* | MaxRAM* | NewSize=* | \
        MaxNewSize=*) own_heap=yes ;;
      @*) note_file "$depth" "${flag#@}" ;;
      VMOptionsFile=* | Flags=*) note_file "$depth" "${flag#*=}" ;;
    esac
  done
}

note_file() {
  # A second collector stops Java, so a file that cannot be read here is taken to choose one. That
  # covers a quoted name with a space, and a pipe, which only Java may drain.
  if [ "$1" -ge 3 ] || ! [ -f "$2" ] || ! [ -r "$2" ]; then
    own_collector=yes
    return
  fi
  while read -r line || [ -n "$line" ]; do
    note_flags $(($1 + 1)) ${line%[[:cntrl:]]}
  done <"$2"
  depth=$1
}

# Java logs to standard output unless told otherwise.
#   -verbose:gc  →  -Xlog:gc:stderr        -Xlog:gc::uptime  →  -Xlog:gc:stderr:uptime
log_to_stderr() {
  case $flag in
    -verbose:gc | -XX:+PrintGC) flag=-Xlog:gc ;;
    -XX:+PrintGCDetails) flag='-Xlog:gc*' ;;
    -verbose | -verbose:class) flag=-Xlog:class+load,class+unload ;;
    -Xlog) flag=-Xlog:all ;;
    -Xlog:disable | -Xlog:help | -Xlog:async*) return ;;
  esac
  case $flag in -Xlog:*) ;; *) return ;; esac
  rest=${flag#-Xlog:}
  topics=${rest%%:*}
  rest=${rest#"$topics"}
  case $rest in
    '' | : | ::*) flag=-Xlog:$topics:stderr${rest#:} ;;
    :stdout | :stdout:*) flag=-Xlog:$topics:stderr${rest#:stdout} ;;
  esac
}

for own in "${CJSIFY_JAVA_OPTS:-}" "${JAVA_TOOL_OPTIONS:-}" "${JDK_JAVA_OPTIONS:-}" "${_JAVA_OPTIONS:-}"; do
  note_flags 0 $own
done

for flag in ${CJSIFY_JAVA_OPTS:-}; do
  log_to_stderr
  own_flags="$own_flags $flag"
done

# Logging that comes from a file or another variable is not rewritten, so it is turned off. Java
# reads _JAVA_OPTIONS last of all.
no_log_on_stdout='-Xlog:all=off:stdout -XX:-PrintGC -XX:-PrintGCDetails'
own_flags="$own_flags $no_log_on_stdout"
[ -z "${_JAVA_OPTIONS:-}" ] || export _JAVA_OPTIONS="$_JAVA_OPTIONS $no_log_on_stdout"
