package org.cjsify.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cjsify.testing.Project;

/** The inputs that fuzzing starts from, gathered from this project's own examples and tests. */
final class Seeds {
  private static final String TESTS = "src/test/java/org/cjsify/";
  private static final String SAMPLES = "src/test/resources/org/cjsify/lang/";
  private static final String TYPESCRIPT = "src/test/resources/org/cjsify/typescript";
  private static final String INDEX_MAP =
      """
      {"version": 3, "sections": [{"offset": {"line": 1, "column": 2}, "map": {"version": 3,
        "sourceRoot": "file:///a%20b", "sources": ["../c.ts", null], "sourcesContent": ["c"],
        "names": ["d"], "ignoreList": [1], "mappings": "AAAAA,C;ECgBD"}}]}
      """;

  private final List<byte[]> seeds = new ArrayList<>();

  private Seeds() {}

  /** The seeds of a target. Those that are a build's output are made in {@code scratch}. */
  static List<byte[]> of(Target target, Path scratch) throws IOException {
    Seeds found = new Seeds();
    switch (target) {
      case JAVASCRIPT -> found.examples("js").tables("js").tables("unit").tables("link");
      case TYPESCRIPT -> found.examples(".tsx").lines(Path.of(TYPESCRIPT)).tables("typescript");
      case BIZUBEE -> found.examples(".bz").samples("bizubee");
      case SPIDER -> found.examples(".spider").samples("spider");
      case DOGESCRIPT -> found.examples(".djs").tables("lang/dogescript");
      case CSS -> found.tables("css").tables("link/style");
      case SOURCEMAP -> found.add(INDEX_MAP).whole(build(scratch).resolve("out"), ".map");
      case CACHE -> found.whole(build(scratch).resolve("cache"), "");
    }
    return found.seeds;
  }

  private static Path build(Path scratch) {
    Project project =
        new Project(scratch)
            .file("package.json", "{\"browser\": {\"./gone.js\": false}}")
            .file("main.js", "import {a} from './a.js'; export * from 'b'; require(a); a('é');")
            .file("a.js", "export const a = (text) => require('./gone.js')[text];")
            .file("node_modules/b/index.js", "try { require('c'); } catch (error) {}");
    project.bundle("main.js", "--map", "-o", "out/plain.js", "--cache-path", "cache/index");
    project.bundle("main.js", "--map", "-mo", "out/small.js", "--cache-path", "cache/index");
    return project.folder();
  }

  private Seeds examples(String ending) throws IOException {
    return whole(Path.of("fixtures"), ending).whole(Path.of("src/dist"), ending);
  }

  private Seeds whole(Path folder, String ending) throws IOException {
    for (Path file : files(folder, ending)) {
      seeds.add(Files.readAllBytes(file));
    }
    return this;
  }

  /** Each file, and each of its lines, since mutations do more to a short input. */
  private Seeds lines(Path folder) throws IOException {
    for (Path file : files(folder, "")) {
      Files.readAllLines(file).forEach(this::add);
    }
    return whole(folder, "");
  }

  /** The programs of a language's sample files, without their titles and expected results. */
  private Seeds samples(String language) throws IOException {
    for (Path file : files(Path.of(SAMPLES + language), ".txt")) {
      for (String sample : Files.readString(file).split("(?m)^(===|---|>>>).*\n| ¦ .*\n")) {
        add(sample.replace("»", ""));
      }
    }
    return this;
  }

  /** The text blocks of a package's tests: each file of a program, and each cell of a table. */
  private Seeds tables(String folder) throws IOException {
    for (Path file : files(Path.of(TESTS + folder), "Test.java")) {
      String[] parts = Files.readString(file).split("\"\"\"");
      for (int i = 1; i < parts.length; i += 2) {
        String block = parts[i].stripIndent().replace("\\\\", "\\");
        Stream.of("////.*\n", "\n| ⇒ ")
            .flatMap(separator -> Stream.of(block.split(separator)))
            .forEach(cell -> add(cell.strip().replace('⏎', '\n')));
      }
    }
    return this;
  }

  private Seeds add(String text) {
    if (!text.isBlank()) {
      seeds.add(text.getBytes(UTF_8));
    }
    return this;
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> Files.isRegularFile(path) && path.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }
}
