package org.cjsify.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.option.Option;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedOptionsTest {
  @TempDir Path folder;

  record Row(List<String> flags, List<String> keys, List<String> words, String json) {
    static Row parse(String line) {
      String[] cells = line.split("\\|", -1);
      return new Row(split(cells[0]), split(cells[1]), split(cells[2]), cells[3].strip());
    }

    private static List<String> split(String cell) {
      return cell.isBlank() ? List.of() : List.of(cell.strip().split(" "));
    }
  }

  static List<Row> rows() {
    return Released.lines("options.txt").stream().map(Row::parse).toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void itsSpellingsStillNameOneOption(Row row) {
    Option option = Option.ofKey(row.keys.get(0));

    assertThat(option).isNotNull();
    assertThat(row.keys).allSatisfy(key -> assertThat(Option.ofKey(key)).isSameAs(option));
    assertThat(row.flags).allSatisfy(flag -> assertThat(Option.ofFlag(flag)).isSameAs(option));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void itStillBuildsFromTheCommandLineAndAConfiguration(Row row) {
    Project project = new Project(folder).file("main.js", "1").file("plain.js", "2");
    project.file("targets.json", "{\"targets\": {\"app\": {}}}");
    for (String flag : row.flags) {
      List<String> words = new ArrayList<>(List.of("main.js", flag));
      words.addAll(row.words);
      assertBuilds(project, words);
    }
    for (String key : row.json.isEmpty() ? List.<String>of() : row.keys) {
      String options = "\"entryPoints\": \"main.js\", \"output\": \"out.js\"";
      String target = "{\"app\": {\"" + key + "\": " + row.json + "}}";
      project.file("c.json", "{\"options\": {" + options + "}, \"targets\": " + target + "}");
      assertBuilds(project, List.of("--config", "c.json", "--no-watch", "--no-compress"));
    }
  }

  private static void assertBuilds(Project project, List<String> words) {
    Project.Outcome outcome = project.cjsify(words.toArray(String[]::new));
    assertThat(outcome.status()).as("%s: %s", words, outcome.err()).isZero();
  }

  @Test
  void theNodeApiStillDeclaresItsNames() throws IOException {
    String declarations = Files.readString(Path.of("src/main/node/index.d.ts"));

    assertThat(Released.lines("node-api.txt"))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(declarations).contains(" " + name));
  }

  @Test
  void theMavenGoalStillHasItsParameters() throws IOException {
    String descriptor = Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"));
    int goal = descriptor.indexOf("<goal>bundle</goal>");

    assertThat(descriptor.substring(goal, descriptor.indexOf("</mojo>", goal)))
        .contains("<name>options</name>", "<name>skip</name>", "<name>baseDirectory</name>")
        .contains("${cjsify.skip}", "<phase>generate-resources</phase>");
  }
}
