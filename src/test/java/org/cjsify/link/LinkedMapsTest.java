package org.cjsify.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each string that starts with {@code at} must map to its own place, wherever the linker put it.
 */
class LinkedMapsTest {
  private static final Map<String, String> FILES =
      new TreeMap<>(
          Map.of(
              "main.js",
              """
              import { größe, same as other, OFF, pure } from './wide.js';
              import { key } from './data.json';
              import old from './old.cjs';
              import './ends.js';
              use('é😀', größe, "at1", `two
              lines ${other("at2")} ✓`, "at3", { key }, old("at4"), "at5");
              export function same() { return use(same, "at6"); }
              if (OFF) use('dead'); else use("at7");
              export const later = import('./lazy.js'), last = use("at8");
              pure(use("at9"), 1); use("at10");
              """,
              "wide.js",
              """
              /*! © licence */
              export let größe = use('日本語', "at11"), OFF = false;
              export const spare = () => 'dropped 😀'; export function same() { use("at12"); }
              /* @__NO_SIDE_EFFECTS__ */ export function pure() { use(); }
              """,
              "lazy.js",
              """
              export const { a } = use("at13"); export class B { c = "at14"; }
              export default function () { return "at15"; } await use("at16");
              """,
              "ends.js",
              "use(\"at17\");\r\nuse(`a\r\nb`, \"at18\");\ruse(\"at19\");/*\u2028*/use(\"at20\");",
              "old.cjs",
              "use('ü', \"at21\");\nmodule.exports = () => \"at22\";",
              "data.json",
              "{\"spare\": \"ß\",\n \"key\": [\"é\", \"at23\"]}"));

  private static final String CHECK =
      """
      const code = fs.readFileSync('out.js', 'utf8'), json = JSON.parse(fs.readFileSync('out.js.map'));
      const map = new (require('module').SourceMap)(json), lines = (text) => text.split(/\\r\\n|[\\r\\n\\u2028]/);
      lines(code).forEach((line, row) => {
        for (const { 0: mark, index } of line.matchAll(/"at\\d+"/g)) {
          const found = map.findEntry(row, index);
          const there = lines(fs.readFileSync(found.originalSource, 'utf8'))[found.originalLine];
          const exact = found.generatedColumn === index && there.startsWith(mark, found.originalColumn);
          console.log(exact ? 'exact' : mark + JSON.stringify(found));
        }
      });
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"umd, --no-minify", "umd, -m", "esm, --no-minify", "esm, -m"})
  void everyTokenMapsToItself(String format, String minify) {
    Project project = new Project(folder);
    FILES.forEach(project::file);
    project.bundle(
        "--format", format, minify, "--source-map", "out.js.map", "-o", "out.js", "main.js");
    List<String> verdicts = NodeJs.node(folder, "-e", CHECK).lines().toList();
    assertThat(verdicts).containsOnly("exact").hasSize(23);
  }
}
