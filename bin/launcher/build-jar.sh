# shellcheck shell=sh
# Builds target/lib on the first use of a checkout. Sourced by launch.sh.

# shellcheck source=lock.sh
. "$bin/launcher/lock.sh"

run_maven() {
  for tool in mvn node npm; do
    command -v $tool >/dev/null ||
      fail "$tool was not found: building from a checkout needs a JDK, Maven, Node and npm"
  done
  echo "$command_name: first use: building the jar with Maven, which may take a minute or two" >&2
  # Standard input and output belong to the build that the user asked for.
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}" \
    mvn -B -q -Dquick -Dstyle.color=never package >&2 </dev/null ||
    fail "could not build the jar: see Maven's messages above"
  echo "$command_name: done; when the sources change, run 'mvn -Dquick package' in $PWD" >&2
}

build_jar() (
  CDPATH='' cd -P -- "$bin/.." || exit 1
  { mkdir -p target && [ -w target ]; } || fail "cannot build the jar: $PWD is not writable"
  if ! try_lock target/build.lock; then
    echo "$command_name: waiting for another process to build the jar" >&2
    until try_lock target/build.lock; do sleep 1; done
  fi
  trap 'rm -f target/build.lock' EXIT
  [ -s target/lib/build-id.txt ] || run_maven
)

check_java_version
build_jar || exit 1
