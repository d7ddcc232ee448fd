package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cjsify.build.BuildResult;
import org.cjsify.build.BuildRun;
import org.cjsify.build.Engine;
import org.cjsify.link.RandomModules;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A build that reuses a link gives the bytes of one that does not. {@code -Dmodules.seed} and
 * {@code .count} try other graphs.
 */
class RelinkTest {
  private static final int FIRST = Integer.getInteger("modules.seed", 0);
  private static final int COUNT = Integer.getInteger("modules.count", 4);
  private static final int EDITS = 6;
  private static final Pattern PLACES = Pattern.compile("log\\(|;\n|= ");
  private static final List<String> EXPRESSIONS = List.of("-1 + ", "'é😀\u2028' + ", "[0] + ");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"umd, false", "umd, true", "esm, true", "site, false", "site, true"})
  void randomEditsGiveTheBytesOfAWholeLink(String format, boolean minify) {
    int adapted = 0;
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      int number = 31 * seed + format.length() + (minify ? 1000 : 0);
      Project project = new Project(folder.resolve("p" + seed));
      Map<String, String> files = new LinkedHashMap<>(RandomModules.of(number));
      files.forEach(project::file);
      Builds builds =
          new Builds(
              project,
              options ->
                  (format.equals("site")
                          ? options.site(Path.of("dist")).set("manifest", "dist/manifest.json")
                          : options.set("format", format).output(Path.of("dist/out.js")))
                      .entry("m0.mjs")
                      .set("minify", minify));
      builds.compare("seed " + seed);
      Random random = new Random(number);
      for (int i = 0; i < EDITS; i++) {
        String name = new ArrayList<>(files.keySet()).get(random.nextInt(files.size()));
        files.put(name, edit(files.get(name), random));
        project.file(name, files.get(name));
        adapted += builds.compare("seed " + seed + " after " + files.get(name)) ? 1 : 0;
      }
    }
    assertThat(adapted).isBetween(COUNT * EDITS / 4, COUNT * EDITS - 1);
  }

  private static String edit(String text, Random random) {
    List<MatchResult> places = PLACES.matcher(text).results().toList();
    MatchResult place = places.get(random.nextInt(places.size()));
    String added =
        switch (place.group()) {
          case ";\n" ->
              List.of("\n\n// é\n", "log(named" + random.nextInt(9) + ");\n", "  ")
                  .get(random.nextInt(3));
          default -> EXPRESSIONS.get(random.nextInt(EXPRESSIONS.size()));
        };
    return text.substring(0, place.end()) + added + text.substring(place.end());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export const n = 1; export function f() { return 'two' + n; }      | true  | two1 1
          export const n = 2; export function f() { return 'one' + n; }      | false | one2 2
          export const n = 1; export function f() { return 'one' + n + n; }  | false | one11 1
          /*! L */ export const n = 1; export function f() { return 'x' + n; } | false | x1 1
          """)
  void anEditIsMadeInPlaceUnlessItChangesWhatTheLinkerSees(
      String edited, boolean inPlace, String printed) {
    Project project =
        new Project(folder)
            .file("main.mjs", "import {f, n} from './a.mjs'; console.log(f(), n);")
            .file("a.mjs", "export const n = 1; export function f() { return 'one' + n; }");
    Builds builds =
        new Builds(
            project,
            options -> options.entry("main.mjs").set("minify", true).output(Path.of("o.js")));
    builds.compare("at first");
    project.file("a.mjs", edited);
    assertThat(builds.compare(edited)).isEqualTo(inPlace);
    assertThat(NodeJs.inPage(project.read("o.js"))).isEqualTo(printed);
  }

  @Test
  void aSiteFollowsEditsToEveryKindOfFile() {
    Project project =
        new Project(folder)
            .file("index.html", "<head></head><script type=module src=./main.js></script>")
            .file("main.js", "import u from './big.png'; import('./lazy.js'); console.log(u, 'a');")
            .file("lazy.js", "import s from './s.module.css'; console.log(s.a, 'one');")
            .file("s.module.css", ".a { color: red }")
            .file("big.png", new byte[9000]);
    Builds builds =
        new Builds(project, options -> options.entry("index.html").site(Path.of("dist")));
    builds.compare("at first");
    project.file("lazy.js", "import s from './s.module.css'; console.log(s.a, 'another');");
    assertThat(builds.compare("a script")).isTrue();
    project.file("s.module.css", ".a { color: blue }");
    builds.compare("a stylesheet");
    project.file("big.png", new byte[9001]);
    builds.compare("an asset");
    project.file("index.html", "<head></head><p><script type=module src=./main.js></script>");
    builds.compare("a page");
    project.file("main.js", "import u from './big.png'; import('./lazy.js'); console.log(u, 'b');");
    assertThat(builds.compare("the entry")).isTrue();
  }

  @Test
  void anUnchangedBundleIsWrittenAgainOnlyIfItsFilesWereTouched() throws Exception {
    Project project =
        new Project(folder)
            .file("main.js", "require('./a.css'); console.log('one');")
            .file("a.css", "a { color: red }");
    Options options =
        project.options().entry("main.js").set("map", true).output(Path.of("out.js")).build();
    Result first = build(options);
    Object inode = Files.getAttribute(project.path("out.js"), "unix:ino");
    FileTime time = Files.getLastModifiedTime(project.path("out.js"));

    Result second = build(options);
    assertThat(Files.getAttribute(project.path("out.js"), "unix:ino")).isEqualTo(inode);
    assertThat(Files.getLastModifiedTime(project.path("out.js"))).isEqualTo(time);
    assertThat(List.of(second.code(), second.map(), second.styles(), second.written()))
        .isEqualTo(List.of(first.code(), first.map(), first.styles(), first.written()));

    Thread.sleep(20);
    project.file("out.js", first.code().replace("one", "two"));
    Files.setLastModifiedTime(project.path("out.js"), time);
    build(options);
    assertThat(NodeJs.inPage(project.read("out.js"))).isEqualTo("one");

    Files.delete(project.path("out.js.map"));
    build(options);
    assertThat(project.read("out.js.map")).isEqualTo(first.map());

    project.file("a.css", "a { color: blue }");
    build(options);
    assertThat(project.read("out.css")).contains("blue");
  }

  private static Result build(Options options) {
    try (Bundler bundler = new Bundler(options)) {
      return bundler.build().get(0);
    }
  }

  /** One target, built by an engine that lives on, by new ones with a cache, and from nothing. */
  private static final class Builds {
    private final Options cached;
    private final Options uncached;
    private final Engine living;

    Builds(Project project, UnaryOperator<Options.Builder> target) {
      cached = target.apply(project.options()).set("map", true).build();
      uncached =
          target.apply(project.options()).set("map", true).set("disableDiskCache", true).build();
      living = new Engine(uncached.values);
    }

    /** Tells whether the link was reused. */
    boolean compare(String step) {
      BuildResult wanted = build(new Engine(uncached.values));
      BuildResult fromMemory = build(living);
      BuildResult fromDisk = build(new Engine(cached.values));
      assertThat(contents(fromMemory)).as(step).isEqualTo(contents(wanted));
      assertThat(contents(fromDisk)).as(step).isEqualTo(contents(wanted));
      return fromMemory.adapted && fromDisk.adapted;
    }

    private static BuildResult build(Engine engine) {
      return engine.build(BuildRun.Mode.WRITE, null, null).get(0);
    }

    private static Map<String, String> contents(BuildResult result) {
      Map<String, String> all = new TreeMap<>(Map.of("", result.diagnostics.toString()));
      result.outputs.forEach(file -> all.put(file.name(), file.content().toString()));
      return all;
    }
  }
}
