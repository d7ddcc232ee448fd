package org.cjsify.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Resources;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Programs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs small programs in each format, plain and minified, both as the entry and through {@code
 * import()}, which makes their modules lazy.
 *
 * <p>A program starts with a line {@code ==== TITLE}. Its next line is what it must log, with
 * {@code |} between the entries, and its files follow, of which {@code main.mjs} is the first to
 * run. No minified bundle may hold the word {@code UNUSED}. {@code run-programs.js} supplies the
 * globals.
 */
class LinkedProgramsTest {
  private static final List<String> TOPICS = List.of("shaking", "constants", "bindings", "await");
  private static final List<String> ENTRIES = List.of("main", "lazy");

  private record Program(String title, String log) {}

  @TempDir static Path folder;
  private static final List<Program> PROGRAMS = new ArrayList<>();

  @BeforeAll
  static void layOut() {
    new Project(folder)
        .file("run.cjs", Resources.text(LinkedProgramsTest.class, "run-programs.js"));
    for (String topic : TOPICS) {
      String text = Resources.text(LinkedProgramsTest.class, "programs/" + topic + ".txt");
      for (String program : text.substring("==== ".length()).split("(?m)^==== ", -1)) {
        String[] pieces = program.split("\n", 3);
        Programs.layOut(folder.resolve("p" + PROGRAMS.size()), pieces[2])
            .file("lazy.mjs", "await import('./main.mjs');");
        PROGRAMS.add(new Program(pieces[0], pieces[1]));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "umd, false, plain.cjs",
    "umd, true, small.cjs",
    "esm, false, plain.mjs",
    "esm, true, small.mjs"
  })
  void bundlesLogTheRightValues(String format, boolean minify, String suffix) {
    Project project = new Project(folder);
    List<String> outputs = build(project, format, minify, suffix);
    List<String> arguments = new ArrayList<>(List.of("--no-warnings", "run.cjs"));
    arguments.addAll(outputs);
    List<String> logs = NodeJs.node(folder, arguments.toArray(String[]::new)).lines().toList();

    assertThat(logs).hasSameSizeAs(outputs);
    assertSoftly(
        softly -> {
          for (int i = 0; i < outputs.size(); i++) {
            Program program = PROGRAMS.get(i / ENTRIES.size());
            String title = program.title() + " (" + outputs.get(i) + ")";
            softly.assertThat(logs.get(i)).as(title).isEqualTo(program.log());
            if (minify) {
              softly.assertThat(project.read(outputs.get(i))).as(title).doesNotContain("UNUSED");
            }
          }
        });
  }

  private static List<String> build(Project project, String format, boolean minify, String suffix) {
    List<String> outputs = new ArrayList<>();
    List<String> targets = new ArrayList<>();
    for (int i = 0; i < PROGRAMS.size(); i++) {
      for (String entry : ENTRIES) {
        String stem = "p" + i + "/" + entry;
        outputs.add(stem + "." + suffix);
        targets.add(
            "\"t%d\": {\"main\": \"%s.mjs\", \"output\": \"%2$s.%s\"}"
                .formatted(outputs.size(), stem, suffix));
      }
    }
    project.file("build.json", "{\"targets\": {" + String.join(",", targets) + "}}");
    project.bundle(
        "--disable-disk-cache",
        "--format",
        format,
        minify ? "-m" : "--no-minify",
        "--config",
        "build.json");
    return outputs;
  }
}
