package org.cjsify;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a project's files were saved, its bundle, its map and its messages are the same. */
class SavedInputTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Saving PLAIN = new Saving(UTF_8, "", "\n");

  private static final Map<String, String> PROGRAM =
      Map.ofEntries(
          Map.entry(
              "cjsify.json",
              """
              {"options": {"map": true, "handlers": {".txt": "text"}},
               "targets": {"café": {"output": "café.js"}}}
              """),
          Map.entry("package.json", "{\n\"main\": \"entrée.js\"\n}\n"),
          Map.entry(
              "entrée.js",
              """
              #!/usr/bin/env node
              console.log(JSON.stringify([`é
              €`, require('./a.json'), require('./a.txt'), require('./a.bz').a,
                require('./a.spider').a, require('./a.djs'), require('./a.coffee'), require('b')]));
              //# sourceMappingURL=entrée.map
              """),
          Map.entry(
              "entrée.map",
              """
              {"version": 3, "sources": ["thé.ts"], "names": ["né"],
               "mappings": ";AACEA"}
              """),
          Map.entry("thé.ts", "// é\n  né\n"),
          Map.entry("a.json", "[\n\"é\"\n]\n"),
          Map.entry("a.txt", "é\n€\n"),
          Map.entry("a.bz", "# é\nf() ->\n    return 'é'\nexport const a = f()\n"),
          Map.entry("a.spider", "// é\nexport var a = 'é';\n"),
          Map.entry("a.djs", "shh é\nvery a is 'é'\nmodule.exports is a\n"),
          Map.entry("a.coffee", "# é\nmodule.exports =\n  a: 'é'\n"),
          Map.entry("node_modules/b/package.json", "{\n\"exports\": \"./é.js\"\n}\n"),
          Map.entry("node_modules/b/é.js", "module.exports = 'é\\\n€';\n"));

  private static final Map<String, String> MISTAKES =
      Map.of(
          "a.js", "// é\n\nf('é€', ]\n",
          "a.json", "[\n\n\"é€\"    }\n",
          "a.bz", "# é\n\nf('é€', ]\n",
          "a.spider", "// é\n\nf('é€', ];\n",
          "a.djs", "shh é\n\nf('é€', ]\n",
          "a.coffee", "# é\n\nf('é€', ]\n");

  private static List<String> plainOutputs;

  @TempDir Path folder;

  record Saving(Charset charset, String mark, String lineEnd) {
    Project save(Map<String, String> files, Path folder) {
      Project project = new Project(folder);
      files.forEach(
          (name, text) ->
              project.file(name, (mark + text.replace("\n", lineEnd)).getBytes(charset)));
      return project;
    }
  }

  static Stream<Saving> savings() {
    return Stream.of(
        new Saving(UTF_8, "", "\r\n"),
        new Saving(UTF_8, "", "\r"),
        new Saving(UTF_8, "\ufeff", "\n"),
        new Saving(UTF_8, "\ufeff\ufeff", "\n"),
        new Saving(UTF_16LE, "\ufeff", "\r\n"),
        new Saving(UTF_16BE, "\ufeff", "\r"),
        new Saving(WINDOWS, "", "\r\n"));
  }

  @BeforeAll
  static void buildThePlainFiles(@TempDir Path folder) {
    plainOutputs = outputs(PLAIN, folder);
  }

  @Test
  void theProgramRuns() {
    assertThat(NodeJs.run(plainOutputs.get(0)))
        .isEqualTo("[\"é\\n€\",[\"é\"],\"é\\n€\\n\",\"é\",\"é\",\"é\",{\"a\":\"é\"},\"é€\"]");
  }

  @ParameterizedTest
  @MethodSource("savings")
  void theBundleAndItsMapAreTheSame(Saving saving) {
    assertThat(outputs(saving, folder)).isEqualTo(plainOutputs);
  }

  @ParameterizedTest
  @MethodSource("savings")
  void mistakesKeepTheirPlaces(Saving saving) {
    String[] names = MISTAKES.keySet().toArray(String[]::new);
    String messages = saving.save(MISTAKES, folder).cjsify(names).err();
    for (String name : names) {
      assertThat(messages).contains(name + ":3:9: error: ");
    }
  }

  @Test
  void eachFileInALegacyEncodingIsNamed() {
    String messages =
        new Saving(WINDOWS, "", "\n").save(PROGRAM, folder).cjsify("--config", "cjsify.json").err();
    assertThat(PROGRAM.keySet())
        .allSatisfy(name -> assertThat(messages).contains(name + ": warning: not valid UTF-8"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--output=out.js", "--out-dir=out"})
  void utf16WithNoMarkIsNamedAsTheCause(String output) {
    Project project = new Saving(UTF_16LE, "", "\n").save(MISTAKES, folder);
    assertThat(project.cjsify("a.*", output).err().lines())
        .filteredOn(line -> line.contains("error: this is a binary file, or UTF-16 with no"))
        .hasSize(MISTAKES.size());
  }

  @Test
  void oneZeroByteDoesNotHideAMistake() {
    Project project = new Project(folder).file("a.js", "f('\0');\n]");
    assertThat(project.cjsify("a.js").err()).startsWith("a.js:2:1: error: unexpected ']'");
  }

  private static List<String> outputs(Saving saving, Path folder) {
    Project project = saving.save(PROGRAM, folder);
    project.bundle("--config", "cjsify.json");
    return List.of(project.read("café.js"), project.read("café.js.map"));
  }
}
