package org.cjsify.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchiveIT {
  @TempDir Path folder;

  /** The JDK that runs the tests, and each one of version 17 or later that stands beside it. */
  static Set<Path> javaHomes() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    Set<Path> homes = new TreeSet<>(Set.of(own));
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      for (Path home : siblings.toList()) {
        Path release = home.resolve("release");
        if (Files.exists(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
          homes.add(home.toRealPath());
        }
      }
    }
    return homes;
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void theArchiveNeedsOnlyJava(Path javaHome) throws Exception {
    assertBundles(shellWith(javaHome).install("unpacked"), "\"$CJSIFY\"");
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void theJarNeedsOnlyJava(Path javaHome) throws Exception {
    Path jar = Shell.TARGET.resolve("cjsify-" + Shell.VERSION + "-all.jar");
    // No manifest can allow what Closure Compiler does, and Java 24 warns of.
    String java =
        "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -Dsun.misc.unsafe.memory.access=allow";
    assertBundles(shellWith(javaHome).set("JAR", jar), java + " -jar \"$JAR\"");
  }

  private Shell shellWith(Path javaHome) throws Exception {
    return new Shell(folder).withBasicTools().set("JAVA_HOME", javaHome);
  }

  private void assertBundles(Shell shell, String command) throws Exception {
    Files.copy(Sample.ENTRY, folder.resolve("tokens.bz"));
    Files.writeString(folder.resolve("first.coffee"), "exports.square = (n) -> n * n");
    shell.output(command + " -c -x Tokens -o small.js first.coffee tokens.bz");
    Sample.assertWorks(folder.resolve("small.js"));
  }

  @Test
  void theZipHoldsCommandsLicencesAndCompletion() throws IOException {
    String top = "cjsify-" + Shell.VERSION;
    try (ZipFile zip = new ZipFile(Shell.TARGET.resolve(top + ".zip").toFile())) {
      List<String> names =
          zip.stream().map(ZipEntry::getName).map(name -> name.replace(top + "/", "")).toList();
      assertThat(names)
          .contains(
              "bin/powerbuild",
              "bin/cjsify.cmd",
              "bin/launcher/launch.cmd",
              "lib/cjsify.jar",
              "licenses/npm-packages.txt",
              "licenses/closure-compiler/THIRD_PARTY_NOTICES",
              "completion/cjsify.bash");
    }
  }

  @Test
  void completionOffersTheOptions() throws Exception {
    String offered =
        new Shell(folder)
            .install("unpacked")
            .output(
                """
                bash -c '. unpacked/completion/cjsify.bash
                  COMP_LINE="cjsify --ignore-m" COMP_WORDS=(cjsify --ignore-m) COMP_CWORD=1
                  _complete_cjsify 2>/dev/null; echo "${COMPREPLY[@]}"'
                """);
    assertThat(offered).isEqualTo("--ignore-missing");
  }
}
