package org.cjsify.link.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cjsify.link.RandomModules;
import org.cjsify.source.Resources;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Splits random graphs with up to three entries, loads those one after another as a page would, and
 * compares with Node. {@code -Dmodules.seed} and {@code .count} try others.
 */
class RandomSitesTest {
  private static final int FIRST = Integer.getInteger("modules.seed", 0);
  private static final int COUNT = Integer.getInteger("modules.count", 60);

  @TempDir static Path folder;
  private static Project project;
  private static List<String> wanted;
  private static final Map<Integer, List<String>> ENTRIES = new LinkedHashMap<>();

  @BeforeAll
  static void runInNode() {
    project = new Project(folder).file("package.json", "{\"type\": \"module\"}");
    project.file("run.cjs", Resources.text(RandomModules.class, "run-programs.js"));
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      String prefix = seed + "/";
      Map<String, String> files = new LinkedHashMap<>(RandomModules.of(seed));
      ENTRIES.put(seed, addEntries(files, new Random(~seed * 7919L)));
      files.forEach((name, text) -> project.file(prefix + name, text));
    }
    wanted = run("", ".mjs");
  }

  /** Gives the entries' names without extensions, in the order in which they are loaded. */
  private static List<String> addEntries(Map<String, String> files, Random random) {
    // Node's own answer varies once an entry imports a module that has thrown.
    boolean throwing = String.join("", files.values()).contains("throw");
    List<String> modules = new ArrayList<>(throwing ? List.of("m0.mjs") : files.keySet());
    List<String> entries = new ArrayList<>(List.of("m0"));
    for (int n = random.nextInt(3); n > 0; n--) {
      StringBuilder text = new StringBuilder();
      Collections.shuffle(modules, random);
      for (String module : modules.subList(0, 1 + random.nextInt(Math.min(3, modules.size())))) {
        text.append(
            random.nextInt(4) == 0
                ? "putOff(() => import('./%s'));\n".formatted(module)
                : "import './%s';\n".formatted(module));
      }
      files.put("e" + n + ".mjs", text + "log('e" + n + "');\nexport const own = " + n + ";\n");
      entries.add("e" + n);
    }
    Collections.shuffle(entries, random);
    return entries;
  }

  private static List<String> run(String site, String extension) {
    List<String> arguments = new ArrayList<>(List.of("--no-warnings", "run.cjs"));
    ENTRIES.forEach(
        (seed, entries) -> {
          StringBuilder page = new StringBuilder();
          entries.forEach(
              entry -> page.append("putOff(() => import('./" + entry + extension + "'));\n"));
          project.file(seed + site + "/page.mjs", page.toString());
          arguments.add(seed + site + "/page.mjs");
        });
    return NodeJs.node(folder, arguments.toArray(String[]::new)).lines().toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void chunksLogWhatNodeDoes(boolean minify) {
    String site = minify ? "/small" : "/plain";
    List<String> targets = new ArrayList<>();
    ENTRIES.forEach(
        (seed, entries) -> {
          List<String> files =
              entries.stream().map(entry -> "\"" + seed + "/" + entry + ".mjs\"").toList();
          targets.add(
              "\"%1$d\": {\"entries\": %2$s, \"site\": \"%1$d%3$s\"}".formatted(seed, files, site));
        });
    project.file("build.json", "{\"targets\": {" + String.join(",", targets) + "}}");
    project.bundle("--disable-disk-cache", minify ? "-m" : "--no-minify", "--config", "build.json");
    List<String> logged = run(site, ".js");
    Map<Integer, String> differing = new LinkedHashMap<>();
    for (int i = 0; i < COUNT; i++) {
      if (!comparable(logged.get(i), minify).equals(comparable(wanted.get(i), minify))) {
        differing.put(FIRST + i, logged.get(i) + "\nbut Node logs\n" + wanted.get(i));
      }
    }
    assertThat(differing.keySet()).as("%s", differing.values().stream().findFirst()).isEmpty();
    assertThat(String.join("", wanted)).contains("ReferenceError", "required", "threw m", "own=2");
  }

  /** Minifying may rename functions. */
  private static String comparable(String log, boolean minify) {
    return minify ? log.replaceAll("name (?!ReferenceError)[^|]*", "name") : log;
  }
}
