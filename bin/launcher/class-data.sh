# shellcheck shell=sh
# Makes the class-data archive for this JVM and jar. Sourced by launch.sh. The archive only saves
# time, so nothing here prints, waits for another launcher or fails the build.

# shellcheck source=lock.sh
. "$bin/launcher/lock.sh"

# Runs one build of the training project, and lists the classes that it loads.
train() {
  list=$1.classes
  shift
  # shellcheck disable=SC2086
  "$java" $flags -XX:+UseSerialGC "-XX:DumpLoadedClassList=$list" -Dcjsify.findHandlers=false \
    -cp "$jars" org.cjsify.cli.Main "$@"
}

# Lists the classes that any build may need, whose names stand as text in the jar. No training project
# can use all of them, and each one that the archive lacks costs some milliseconds.
list_own_classes() {
  LC_ALL=C tr -cs 'A-Za-z0-9_$/.' '\n' <"$lib/cjsify.jar" |
    sed -n 's|.*\(org/cjsify/.*\)\.class.*|\1|p' |
    grep -E '^org/cjsify/(build|cache|css|fs|graph|js|link|output|resolve|source|sourcemap|task|unit)/' |
    grep -v -e /estree/ -e package-info
}

dump_archive() {
  cp -R "$lib/training" project && chmod -R u+w project && cd project || return
  mv packages node_modules
  train minified -m --map --disable-disk-cache -x Training -o out/small.js main.js &
  train site -m --map --cache-path site~ --site out/site site/app.ts &
  train cold --map -o out/bundle.js main.js
  echo 'exports.edited = true;' >>plain.js
  train warm --map -o out/bundle.js main.js
  list_own_classes >own.classes
  wait
  # A class's number holds only within its own list.
  sed 's/ id: [0-9]*$//' ./*.classes | awk '!seen[$0]++' >../classes.txt
  cd .. || return
  # Java 25 can save the classes already loaded and linked, which takes an eighth off a small build.
  [ "$java_feature" -lt 25 ] || flags="$flags -XX:+AOTClassLinking"
  # Java 17 archives heap objects under G1 alone.
  # shellcheck disable=SC2086
  "$java" $flags -XX:+UseG1GC -Xmx256m -Xshare:dump -XX:SharedClassListFile=classes.txt \
    -XX:SharedArchiveFile=unfinished.jsa -cp "$jars" && mv unfinished.jsa classes.jsa
}

# An entry without an archive is kept too, so that a JVM that can make none is tried only once.
make_entry() (
  cd "$1" || exit
  ln -s "$lib/cjsify.jar" jar && touch -r jar jar.time || exit
  ln -s "$java" java && touch -r java java.time || exit
  echo "$java_feature" >java.feature || exit
  if ! [ "$java" -ef "$java_home/bin/java" ]; then
    printf '%s\n' "$banner" >shim.banner || exit
    # A shim may pick its JDK by the current folder, which is no longer the user's.
    [ -x "$java_home/bin/java" ] && java=$java_home/bin/java
  fi
  # Before Java 19, each call in the interpreter touches all 20 spare pages below the stack. Only
  # some processors' JVMs accept fewer.
  [ "$java_feature" -lt 19 ] && "$java" -XX:StackShadowPages=10 -version && touch short-shadow
  (dump_archive)
  rm -rf project classes.txt unfinished.jsa
)

# Drops what killed launchers left, entries whose jar or JVM has changed, and all but the newest.
prune_cache() {
  rm -rf "$cache"/.new.*
  # shellcheck disable=SC2012 # The names are our own, and plain.
  ls -t "$cache" | {
    kept=0
    while read -r name; do
      old=$cache/$name
      if [ $kept -lt 7 ] && entry_fits "$old" "$old/jar" "$old/java"; then
        kept=$((kept + 1))
      else
        rm -rf "$old"
      fi
    done
  }
}

absolute_folder() {
  CDPATH='' cd -P -- "$1" && pwd
}

add_cache_entry() (
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS NODE_PATH
  mkdir -p -- "$cache" && cache=$(absolute_folder "$cache") || exit
  lib=$(absolute_folder "$lib") && java=$(absolute_folder "${java%/*}")/java || exit
  jars=$lib/cjsify.jar:$lib/picocli.jar
  try_lock "$cache/.lock" || exit
  trap 'rm -f "$cache/.lock"' EXIT
  find_cache_entry && exit
  prune_cache
  choose_fixed_flags
  java_home=$("$java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')
  new=$(mktemp -d "$cache/.new.XXXXXX") && make_entry "$new" &&
    mv "$new" "$cache/$build_id.${new##*.}"
)

add_cache_entry </dev/null >/dev/null 2>&1
