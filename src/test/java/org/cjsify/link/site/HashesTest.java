package org.cjsify.link.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HashesTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Project(folder).file("package.json", "{\"type\": \"module\"}");
  }

  private Map<String, String> build(String flags) {
    project.bundle((flags + " --site dist main.js").split(" ", -1));
    Map<String, String> files = new TreeMap<>();
    project
        .list("dist/assets")
        .forEach(name -> files.put(name, project.read("dist/assets/" + name)));
    return files;
  }

  /**
   * The stems of the scripts that have new names. No name may stand for other bytes than before.
   */
  private static List<String> renamed(Map<String, String> before, Map<String, String> after) {
    after.forEach(
        (name, text) -> assertThat(before.getOrDefault(name, text)).as(name).isEqualTo(text));
    return after.keySet().stream()
        .filter(name -> name.endsWith(".js") && !before.containsKey(name))
        .map(name -> name.substring(0, name.indexOf('-')))
        .toList();
  }

  private String run() {
    return NodeJs.node(project.folder(), "dist/main.js");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-m", "--map", "-m --inline-source-map"})
  void anEditRenamesJustTheFilesThatLeadToItEvenInACycle(String flags) {
    project
        .file("main.js", "(await (await import('./ping.js')).next()).say(); import('./apart.js');")
        .file("ping.js", "export const next = () => import('./pong.js');")
        .file(
            "pong.js",
            "export const back = () => import('./ping.js'), say = () => import('./leaf.js');")
        .file("leaf.js", "console.log('one');")
        .file("apart.js", "export {};");
    Map<String, String> first = build(flags);
    project.file("leaf.js", "console.log('two');");
    Map<String, String> second = build(flags);
    assertThat(renamed(first, second)).containsExactly("leaf", "ping", "pong");
    assertThat(run()).isEqualTo("two");
    project.file("main.js", "import('./apart.js'); import('./pong.js'); import('./ping.js');");
    assertThat(renamed(second, build(flags))).isEmpty();
  }

  @Test
  void neitherNewHelpersNorANewOrderOfImportsRenameOtherChunks() {
    project
        .file("main.js", "await import('./left.js'); await import('./right.js');")
        .file("left.js", "import './x.js'; import './y.js';")
        .file("right.js", "import './x.js'; import './y.js'; import './old.cjs';")
        .file("x.js", "console.log('x');")
        .file("y.js", "console.log('y');")
        .file("old.cjs", "module.exports = module.id;")
        .file("waits.js", "await 0; export const a = 1;");
    Map<String, String> first = build("-m");
    project.file(
        "left.js",
        "import './y.js'; import './x.js'; import * as all from './waits.js'; globalThis.all = all;");
    assertThat(renamed(first, build("-m"))).containsExactly("left", "runtime");
    assertThat(run()).isEqualTo("y\nx");
  }

  @Test
  void twoModulesWithOneNameAndOneTextStayTwo() {
    project
        .file(
            "main.js",
            "console.log((await import('./a/box.js')).default === (await import('./b/box.js')).default);")
        .file("a/box.js", "export default [];")
        .file("b/box.js", "export default [];");
    assertThat(build("-m")).hasSize(2);
    assertThat(run()).isEqualTo("false");
  }
}
