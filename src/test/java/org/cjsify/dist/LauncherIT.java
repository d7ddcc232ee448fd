package org.cjsify.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LauncherIT {
  private static final String ENTRIES = "ls \"$CJSIFY_CACHE_DIR/class-data\"";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws Exception {
    shell = new Shell(folder).install("it's my ünpacked");
    Files.writeString(folder.resolve("main.js"), "console.log('ran')");
  }

  @Test
  void worksThroughLinksAndInAnyLocale() throws Exception {
    withNoCache();
    Files.writeString(folder.resolve("файл 日本.js"), "");
    shell.output("mkdir a b; ln -s \"$INSTALLED/bin/powerbuild\" a/first; ln -s ../a/first b/pb");
    assertThat(shell.output("cd b; sh pb --help")).contains("powerbuild");
    for (String locale :
        new String[] {"LC_ALL=C", "LANG=de_DE.ISO-8859-1", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"}) {
      assertThat(shell.output("unset LC_ALL; " + locale + " b/pb --deps 'файл 日本.js'"))
          .isEqualTo("файл 日本.js");
    }
  }

  @Test
  void saysWhenJavaIsMissing() throws Exception {
    Shell.Ran ran = shell.withBasicTools().run("unset JAVA_HOME; \"$CJSIFY\" main.js");
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.err()).startsWith("cjsify: error: Java was not found").hasLineCount(1);
  }

  @Test
  void saysWhenJavaIsTooOld() throws Exception {
    program("old/bin/java", "echo 'java version \"1.8.0_392\"' >&2");
    Shell.Ran ran = shell.run("JAVA_HOME=old \"$CJSIFY\" main.js");
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.err()).contains("Java 17 or newer is needed", "1.8.0_392").hasLineCount(1);
  }

  @Test
  void theJvmPrintsNothingIntoBundles() throws Exception {
    withNoCache();
    shell.set("CJSIFY_JAVA_OPTS", "-XX:+PrintCommandLineFlags -XX:+UseParallelGC -Xmx64m");
    Shell.Ran ran = shell.run("\"$CJSIFY\" main.js");
    assertThat(ran.err()).contains("-XX:MaxHeapSize=67108864");
    assertThat(NodeJs.inPage(ran.out())).isEqualTo("ran");
  }

  @Test
  void logsOfTheJvmGoToStandardErrorOrNowhere() throws Exception {
    withNoCache();
    Files.writeString(folder.resolve("log.options"), "-Xlog:gc -XX:+PrintGCDetails");
    for (String flag :
        List.of("-verbose:gc", "-Xlog:gc", "-Xlog:gc:stdout:level", "-XX:+PrintGC")) {
      Shell.Ran ran = shell.run("CJSIFY_JAVA_OPTS=" + flag + " \"$CJSIFY\" main.js");
      assertThat(ran.err()).as(flag).containsPattern("Using (Serial|G1)");
      assertThat(NodeJs.inPage(ran.out())).isEqualTo("ran");
    }
    for (String setting : List.of("CJSIFY_JAVA_OPTS=@log.options", "_JAVA_OPTIONS=-verbose:gc")) {
      assertThat(NodeJs.inPage(shell.run(setting + " \"$CJSIFY\" main.js").out())).isEqualTo("ran");
    }
  }

  @Test
  void onlyARealChoiceOfCollectorOrHeapReplacesTheLaunchers() throws Exception {
    withNoCache();
    Files.writeString(folder.resolve("g1"), "-Da=b\r\n\"-XX:+UseG1GC\"\r\n");
    Files.writeString(folder.resolve("outer"), "-XX:VMOptionsFile=g1");
    Files.writeString(folder.resolve("comment"), "# -XX:+UseG1GC\n");
    String command = " \"$CJSIFY\" --disable-disk-cache main.js";
    for (String file : List.of("@g1", "@outer")) {
      String flags =
          shell
              .run("JDK_JAVA_OPTIONS='-XX:+PrintCommandLineFlags " + file + "'" + command)
              .toString();
      assertThat(flags).contains("status=0", "+UseG1GC").doesNotContain("+UseSerialGC");
    }
    String others =
        "@comment -XX:+UseCompressedOops -XX:+DisableExplicitGC -XX:+PrintCommandLineFlags";
    assertThat(shell.run("CJSIFY_JAVA_OPTS='" + others + "'" + command).err())
        .contains("+UseSerialGC", "MaxRAMPercentage=75");
  }

  @Test
  void java17GetsG1OnlyForABuildThatHasItsCache() throws Exception {
    withNoTraining();
    program(
        "shim/bin/java",
        """
        case $1 in
          -version) echo 'openjdk version "17.0.1"' >&2 ;;
          *) echo "$@" ;;
        esac""");
    String command = "JAVA_HOME=shim \"$CJSIFY\" main.js ";
    Files.writeString(folder.resolve("my cache"), "");
    assertThat(shell.output(command)).contains("+UseSerialGC");
    for (String flags : List.of("--cache-path 'my cache'", "'--cache-path=my cache'")) {
      assertThat(shell.output(command + flags)).contains("+UseG1GC");
    }
    Files.writeString(folder.resolve(".powerbuild-cache~"), "");
    assertThat(shell.output(command)).contains("+UseG1GC").doesNotContain("+UseSerialGC");
    assertThat(shell.output("ulimit -v 8000000; " + command)).contains("+UseSerialGC");
    for (String flags : List.of("--disable-disk-cache", "--cache-path none", "-w", "--serve")) {
      assertThat(shell.output(command + flags)).as(flags).contains("+UseSerialGC");
    }
  }

  @Test
  void shimsAreAskedForTheirVersionAtEachRun() throws Exception {
    withNoTraining();
    program(
        "shim/bin/java",
        """
        case $1 in
          -version) echo "openjdk version \\"$PICKED.0.1\\"" >&2 ;;
          *) echo "$@" ;;
        esac""");
    String command = " JAVA_HOME=$PWD/shim \"$CJSIFY\" main.js";
    for (int round = 0; round < 2; round++) {
      assertThat(shell.output("PICKED=25" + command)).contains("--sun-misc-unsafe");
      assertThat(shell.output("PICKED=17" + command)).doesNotContain("--sun-misc-unsafe");
    }
    assertThat(shell.output(ENTRIES)).hasLineCount(2);
    assertThat(shell.run("PICKED=11" + command).err()).contains("Java 17 or newer is needed");
  }

  /** The JDK that runs the tests, and any others that {@code cjsify.javaHomes} lists. */
  static Stream<String> javaHomes() {
    String others = System.getProperty("cjsify.javaHomes", "");
    String all = System.getProperty("java.home") + File.pathSeparator + others;
    return Stream.of(all.split(File.pathSeparator));
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void launchersThatStartTogetherMakeOneArchiveThatLaterOnesUse(String javaHome) throws Exception {
    shell.set("JAVA_HOME", javaHome);
    // Java 17 archives no class from a jar whose URL needs escapes.
    shell.install("plain");
    shell.output("for n in 1 2 3; do \"$CJSIFY\" -o $n.js main.js & done; wait");
    assertThat(folder.resolve("1.js")).hasSameBinaryContentAs(folder.resolve("3.js"));
    assertThat(shell.output(ENTRIES)).hasLineCount(1);

    // With an empty PATH, the launcher can start no program but Java.
    shell.output("PATH= CJSIFY_JAVA_OPTS=-Xlog:class+load:loads \"$CJSIFY\" -m -o 4.js main.js");
    assertThat(folder.resolve("loads"))
        .content()
        .contains("org.cjsify.js.parse.Parser source: shared objects file")
        .doesNotContain("on-need");
  }

  @Test
  void changingTheJarReplacesTheCachesEntry() throws Exception {
    withNoTraining();
    String first = shell.output("\"$CJSIFY\" -o out.js main.js; " + ENTRIES);
    shell.output("touch -t 200001010000 \"$INSTALLED/lib/cjsify.jar\"");
    String second = shell.output("\"$CJSIFY\" -o out.js main.js; " + ENTRIES);
    assertThat(second).hasLineCount(1).isNotEqualTo(first);
  }

  @Test
  void checkoutsBuildOnceAndKeepStandardStreamsClear() throws Exception {
    withNoCache();
    program("stub/mvn", "echo building; cat >/dev/null; sleep 1; cp -R built target/lib");
    Shell.Ran ran =
        shell.run(
            """
            mv "$INSTALLED/lib" "$INSTALLED/built"; touch "$INSTALLED/pom.xml"
            # What a killed launcher leaves.
            mkdir "$INSTALLED/target"; ln -s "$(sh -c 'echo $$')" "$INSTALLED/target/build.lock"
            PATH=$PWD/stub:$PATH
            "$CJSIFY" - <main.js >first.js &
            sleep 0.5; "$CJSIFY" - <main.js; wait
            """);
    assertThat(ran.err()).containsOnlyOnce("building\n").contains("mvn -Dquick package");
    assertThat(NodeJs.inPage(ran.out(), Files.readString(folder.resolve("first.js"))))
        .isEqualTo("ran\nran");
  }

  @Test
  void anInterruptEndsTheWatchThatAScriptStarted() throws Exception {
    assumeTrue(shell.run("env --default-signal=INT true").status() == 0, "needs GNU env");
    withNoCache();
    String status =
        shell.output(
            """
            : >log; "$CJSIFY" -wo out.js main.js 2>log &
            until grep -q 'BUNDLE COMPLETE' log; do sleep 0.1; done
            kill -INT $!; wait $! || echo $?
            """);
    assertThat(status).isEqualTo("130");
    assertThat(shell.run("\"$CJSIFY\" -vo out.js main.js").err()).contains("0 compiled");
  }

  // Nothing can be made below a file, even by root.
  private void withNoCache() {
    shell.set("CJSIFY_CACHE_DIR", folder.resolve("main.js"));
  }

  // An entry of the cache is then made at once, with no archive in it.
  private void withNoTraining() throws Exception {
    shell.output("rm -r \"$INSTALLED/lib/training\"");
  }

  private void program(String name, String script) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
