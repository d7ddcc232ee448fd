# shellcheck shell=sh
# Starts the JVM. Sourced by bin/cjsify and bin/powerbuild, which set $command_name and $bin,
# and by the npm package, which also sets $cjsify_main to the class that it runs.
#
# Start-up is most of a small build. Once the jar and the class-data archive exist, this file
# starts no process, except for a watch, or to ask a shim which Java it runs.

fail() {
  printf '%s: error: %s\n' "$command_name" "$1" >&2
  exit 1
}

find_java() {
  java=${JAVA_HOME:-}/bin/java
  [ -n "${JAVA_HOME:-}" ] && [ -x "$java" ] && return
  folders=$PATH:
  while [ -n "$folders" ]; do
    java=${folders%%:*}/java
    [ -f "$java" ] && [ -x "$java" ] && return
    folders=${folders#*:}
  done
  fail 'Java was not found: install Java 17 or newer, and put it on PATH or set JAVA_HOME'
}

# Sets $banner to what Java says of its version, and $java_feature to the first number of that.
check_java_version() {
  banner=$(
    # Java would echo these, and the user's logging could make each answer differ.
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    "$java" -version 2>&1 </dev/null
  ) || fail "$java does not run: $banner"
  version=${banner#*version \"}
  version=${version%%\"*}
  java_feature=${version%%[!0-9]*}
  [ "${java_feature:-0}" -ge 17 ] ||
    fail "Java 17 or newer is needed, but $java is version $version: install a newer one, and put it on PATH or set JAVA_HOME"
}

# The JVM decodes arguments and file names by the locale, and falls back to ASCII if any part of
# that is not installed. The user's own UTF-8 locale is kept only where C.UTF-8 may be missing.
use_utf8_locale() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
    *[Uu][Tt][Ff]*8*) [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ] || return 0 ;;
  esac
  export LC_ALL=C.UTF-8
}

# Sets $flags: those that a class-data archive must be made with too.
choose_fixed_flags() {
  flags='-XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr'
  # A third of a cold build's time on the processor goes to the JIT. Less inlining makes that cheaper.
  flags="$flags -XX:C1MaxInlineSize=17 -XX:CompileThresholdScaling=0.5"
  # Mapping the class-data archive at a random address means rewriting all of its pointers.
  flags="$flags -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
  # Closure Compiler and directory-watcher use what these versions warn of.
  if [ "$java_feature" -ge 24 ]; then
    flags="$flags --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
  fi
}

# Whether the arguments ask for one build, and the cache that it would use is there.
is_cached_build() {
  index=.powerbuild-cache~ previous=
  for word; do
    case $previous in --cache-path) index=$word ;; esac
    case $word in
      --cache-path=*) index=${word#*=} ;;
      --disable-disk-cache) return 1 ;;
    esac
    previous=$word
  done
  [ -f "$index" ] && ! is_watch "$@"
}

is_watch() {
  for word; do
    case $word in --watch | --serve | -w* | -[!-]*w*) return ;; esac
  done
  return 1
}

# Adds the memory flags that do not conflict with the user's own.
choose_memory_flags() {
  # The first touch of each page is a fault, and a build touches most of its heap only once.
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  [ -r $pages ] && read -r pages <$pages
  case $pages in *'[madvise]'*) flags="$flags -XX:+UseTransparentHugePages" ;; esac
  [ -z "$own_collector" ] || return 0
  # Java 17 starts about 20 ms sooner under G1, which alone maps the archive's objects. Its other
  # costs outweigh that only in a long build. It also needs more address space.
  # shellcheck disable=SC3045 # A shell with no -v gets the other collector.
  if [ "$java_feature" = 17 ] && [ -z "$own_heap" ] && is_cached_build "$@" &&
    [ "$(ulimit -v 2>/dev/null)" = unlimited ]; then
    flags="$flags -XX:+UseG1GC -XX:MaxRAMPercentage=75 -XX:NewSize=40m"
    return
  fi
  # Large arrays, such as a cache's content, last as long as the build, so copying them is wasted.
  flags="$flags -XX:+UseSerialGC -XX:PretenureSizeThreshold=2m"
  [ -z "$own_heap" ] || return 0
  # What outlives one collection is a finished unit, so small survivor spaces spare it a second copy.
  flags="$flags -XX:MaxRAMPercentage=75 -XX:NewSize=40m -XX:SurvivorRatio=200"
  flags="$flags -Dcjsify.youngSpaceGrows=true"
}

# A script starts its background jobs with SIGINT ignored, and Java then never listens for it, so a
# watch would outlive Ctrl-C. No shell can undo that, but GNU env can. Sets $reset_signal.
let_interrupt_end_a_watch() {
  reset_signal=
  # env would take such a path for a variable.
  case $java in *=*) return ;; esac
  is_watch "$@" && env --default-signal=INT true 2>/dev/null &&
    reset_signal='env --default-signal=INT'
}

same_time() {
  [ -e "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# Whether the cache entry $1 was made for the jar $2 and the JVM $3 as they are now.
entry_fits() {
  [ "$1/jar" -ef "$2" ] && [ "$1/java" -ef "$3" ] &&
    same_time "$2" "$1/jar.time" && same_time "$3" "$1/java.time"
}

# A shim, such as asdf's or macOS's /usr/bin/java, is one unchanging file that picks a JDK at each
# run. Its entries hold the banner of the JDK that they were made for.
shim_fits() {
  [ -e "$1/shim.banner" ] || return 0
  [ -n "$banner" ] || check_java_version
  [ "$(cat "$1/shim.banner")" = "$banner" ]
}

# Sets $entry to the folder that holds the class-data archive, and $java_feature.
find_cache_entry() {
  for entry in "$cache/$build_id".*; do
    entry_fits "$entry" "$lib/cjsify.jar" "$java" && shim_fits "$entry" &&
      [ -r "$entry/java.feature" ] && read -r java_feature <"$entry/java.feature" && return
  done
  entry=
  return 1
}

banner=
find_java
use_utf8_locale

lib=$bin/../lib
if [ -f "$bin/../pom.xml" ]; then
  lib=$bin/../target/lib
  # shellcheck source=build-jar.sh
  [ -s "$lib/build-id.txt" ] || . "$bin/launcher/build-jar.sh"
fi
[ -s "$lib/build-id.txt" ] || fail "this copy is incomplete: $lib/build-id.txt is missing"
read -r build_id <"$lib/build-id.txt"

cache=${CJSIFY_CACHE_DIR:-${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/cjsify}/class-data
if ! find_cache_entry; then
  [ -n "$banner" ] || check_java_version
  # shellcheck source=class-data.sh
  . "$bin/launcher/class-data.sh"
  find_cache_entry
fi

set -f
own_flags='' own_collector='' own_heap=''
if [ -n "${CJSIFY_JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-}" ]; then
  # shellcheck source=own-flags.sh
  . "$bin/launcher/own-flags.sh"
fi
choose_fixed_flags
choose_memory_flags "$@"
# The JVM opens jars in order, and only until it has found a class, so the large ones come last.
# A search for handlers would open them all.
classes=$lib/cjsify.jar:$lib/picocli.jar:$lib/on-need/*
if [ -n "${CJSIFY_CLASSPATH:-}" ]; then
  classes=$classes:$CJSIFY_CLASSPATH
else
  flags="$flags -Dcjsify.findHandlers=false"
fi
[ -n "$entry" ] && [ -e "$entry/short-shadow" ] && flags="$flags -XX:StackShadowPages=10"
archive=
[ -n "$entry" ] && [ -s "$entry/classes.jsa" ] && archive=-XX:SharedArchiveFile=$entry/classes.jsa

let_interrupt_end_a_watch "$@"

# shellcheck disable=SC2086 # The flags are split at spaces on purpose.
exec $reset_signal "$java" $flags ${archive:+"$archive"} "-Dcjsify.command=$command_name" \
  "-Dcjsify.buildId=$build_id" \
  $own_flags -cp "$classes" "${cjsify_main:-org.cjsify.cli.Main}" "$@"
