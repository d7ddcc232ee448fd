package org.cjsify.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Resources;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares bundles of random graphs with Node. {@code -Dmodules.seed} and {@code .count} try
 * others.
 */
class RandomModulesTest {
  private static final int FIRST = Integer.getInteger("modules.seed", 0);
  private static final int COUNT = Integer.getInteger("modules.count", 80);

  @TempDir static Path folder;
  private static Project project;
  private static List<String> wanted;

  @BeforeAll
  static void runInNode() {
    project = new Project(folder);
    project.file("run.cjs", Resources.text(RandomModulesTest.class, "run-programs.js"));
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      String prefix = seed + "/";
      RandomModules.of(seed).forEach((name, text) -> project.file(prefix + name, text));
    }
    wanted = run("m0.mjs");
  }

  private static List<String> run(String name) {
    List<String> arguments = new ArrayList<>(List.of("--no-warnings", "run.cjs"));
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      arguments.add(seed + "/" + name);
    }
    return NodeJs.node(folder, arguments.toArray(String[]::new)).lines().toList();
  }

  @ParameterizedTest
  @CsvSource({
    "umd, false, plain.cjs",
    "umd, true, small.cjs",
    "esm, false, plain.mjs",
    "esm, true, small.mjs"
  })
  void bundlesLogWhatNodeDoes(String format, boolean minify, String output) {
    List<String> targets = new ArrayList<>();
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      targets.add(
          "\"%1$d\": {\"main\": \"%1$d/m0.mjs\", \"output\": \"%1$d/%2$s\"}"
              .formatted(seed, output));
    }
    project.file("build.json", "{\"targets\": {" + String.join(",", targets) + "}}");
    project.bundle(
        "--disable-disk-cache",
        "--format",
        format,
        minify ? "-m" : "--no-minify",
        "--config",
        "build.json");

    List<String> logged = run(output);
    List<Integer> differing = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      if (!comparable(logged.get(i), minify).equals(comparable(wanted.get(i), minify))) {
        differing.add(FIRST + i);
      }
    }
    if (!differing.isEmpty()) {
      int first = differing.get(0);
      assertThat(comparable(logged.get(first - FIRST), minify))
          .as("the first of seeds %s: %s", differing, RandomModules.of(first))
          .isEqualTo(comparable(wanted.get(first - FIRST), minify));
    }
    assertThat(String.join("", wanted))
        .contains("ReferenceError", "required", "threw m", "name fC");
  }

  /** Minifying may rename functions. */
  private static String comparable(String log, boolean minify) {
    return minify ? log.replaceAll("name (?!ReferenceError)[^|]*", "name") : log;
  }
}
