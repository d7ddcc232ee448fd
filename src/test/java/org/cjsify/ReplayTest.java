package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.cjsify.build.BuildResult;
import org.cjsify.build.BuildRun;
import org.cjsify.build.Engine;
import org.cjsify.output.BuiltFile;
import org.cjsify.testing.Disk;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.cjsify.testing.VersionedHandler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build that replays the saved walk, or gives that up, is the same as one with no cache. */
class ReplayTest {
  private Project project;
  private UnaryOperator<Options.Builder> target = o -> o.entry("main.js").output(Path.of("o/o.js"));

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = new Project(folder.resolve("app")).file("o/keep", "");
  }

  @Test
  void editsAreReplayedUnlessTheyChangeWhatIsRequested() {
    project
        .file("main.js", "console.log(require('./a'), require('path').sep);")
        .file("a.js", "module.exports = 'one';")
        .file("b.js", "module.exports = 'b';");
    walked();
    assertThat(replayed().compiled).isEmpty();

    project.file("a.js", "\n\nmodule.exports = 'two';");
    assertThat(replayed().compiled).containsExactly("a.js");
    assertThat(replayed().compiled).isEmpty();
    assertThat(printed()).isEqualTo("two /");

    project.file("a.js", "module.exports = require('./b');");
    assertThat(walked().compiled).containsExactly("a.js", "b.js");
    assertThat(printed()).isEqualTo("b /");

    project.file("b.js", "module.exports = ;");
    assertThat(walked().hasError()).isTrue();
    project.file("b.js", "module.exports = 'mended';");
    replayed();
    assertThat(printed()).isEqualTo("mended /");
  }

  @Test
  void whatResolutionRestsOnIsChecked() {
    project
        .file("main.js", "console.log(require('./a'), require('p'), require('./link'));")
        .file("a.json", "1")
        .file("x.js", "module.exports = 'x';")
        .file("y.js", "module.exports = 'y';")
        .file("node_modules/p/package.json", "{\"main\": \"one.js\"}")
        .file("node_modules/p/one.js", "module.exports = 'one';")
        .file("node_modules/p/two.js", "module.exports = 'two';");
    Disk.link(project.path("link.js"), "x.js");
    walked();
    project.file("unrelated.js", "");
    replayed();

    project.file("a.js", "module.exports = 2;");
    walked();
    project.file("node_modules/p/package.json", "{\"main\": \"two.js\"}");
    walked();
    Disk.remove(project.path("link.js"));
    Disk.link(project.path("link.js"), "y.js");
    walked();
    replayed();
    assertThat(printed()).isEqualTo("2 two y");

    Disk.remove(project.path("y.js"));
    assertThat(walked().hasError()).isTrue();
  }

  @Test
  void aSourceMapBesideAFileIsFollowed() {
    String map = "{\"version\":3,\"sources\":[\"%s\"],\"names\":[],\"mappings\":\"AAAA\"}";
    project.file("main.js", "console.log(1);\n//# sourceMappingURL=main.map");
    walked();
    project.file("main.map", map.formatted("one.ts"));
    replayed();
    project.file("main.map", map.formatted("two.ts"));
    replayed();
    assertThat(project.read("o/o.js.map")).contains("two.ts");
  }

  @Test
  void aGlobIsListedAgain() {
    project
        .file("main.js", "console.log(Object.keys(import.meta.glob('./p/*.js')).join());")
        .file("p/a.js", "export default 1;");
    walked();
    replayed();
    project.file("p/b.js", "export default 2;");
    walked();
    replayed();
    assertThat(printed()).isEqualTo("./p/a.js,./p/b.js");
  }

  @Test
  void typeScriptFollowsItsConfigurationAndDeclarations() {
    project
        .file("main.js", "import {n} from './a.ts'; console.log(n);")
        .file("a.ts", "export {T} from './t'; class A { x?: 1 } export const n = 'x' in new A();")
        .file("t.d.ts", "export type T = 1;")
        .file("tsconfig.json", "{\"compilerOptions\": {\"useDefineForClassFields\": true}}");
    walked();
    replayed();
    assertThat(printed()).isEqualTo("true");
    project.file("tsconfig.json", "{\"compilerOptions\": {\"useDefineForClassFields\": false}}");
    walked();
    assertThat(printed()).isEqualTo("false");
    project.file("a.ts", "import {T} from './t'; export const n = T;");
    assertThat(walked().hasError()).isTrue();
  }

  @Test
  void aDroppedCopyOfAPackageStillCounts() {
    for (String name : List.of("p", "q")) {
      String folder = "node_modules/" + name;
      project
          .file(folder + "/package.json", "{\"main\": \"c.js\", \"module\": \"m.js\"}")
          .file(folder + "/c.js", "exports.kind = 'common';")
          .file(folder + "/m.js", "export const kind = 'module';");
    }
    project
        .file("main.js", "import 'p'; import './c.cjs'; import {kind} from 'q'; console.log(kind);")
        .file("c.cjs", "require('p');");
    target = o -> o.entry("main.js").format("esm").output(Path.of("o/o.js"));
    walked();
    replayed();
    project.file("node_modules/p/m.js", "require('q'); export const kind = 'module';");
    walked();
  }

  @Test
  void aSiteIsReplayedUntilAPageChanges() {
    String script = "new Worker(new URL('./w.js', import.meta.url), {type: 'module'}); log(u, %d);";
    project
        .file("index.html", "<head></head><script type=module>import './main.js'</script>")
        .file("main.js", "import './s.css'; import u from '/logo.png';" + script.formatted(1))
        .file("w.js", "postMessage(1);")
        .file("s.css", "a { color: red }")
        .file("public/logo.png", "png");
    target = o -> o.entry("index.html").site(Path.of("o"));
    walked();
    replayed();
    project.file("main.js", "import './s.css'; import u from '/logo.png';" + script.formatted(22));
    project.file("s.css", "a { color: blue }");
    assertThat(replayed().compiled).containsExactly("main.js", "s.css");
    project.file("index.html", "<head></head><script type=module>import './main.js'; 2</script>");
    walked();
    Disk.remove(project.path("public/logo.png"));
    assertThat(walked().hasError()).isTrue();
  }

  @Test
  void aHandlerOfAnotherVersionOrNoneIsAskedAgain() {
    project.file("main.js", "console.log('v' + require('./a.x').version);").file("a.x", "");
    for (String version : List.of("1", "2", "")) {
      target =
          o ->
              o.entry("main.js")
                  .output(Path.of("o/o.js"))
                  .handler(".x", new VersionedHandler(version));
      walked();
      assertThat(build().replayed).isEqualTo(!version.isEmpty());
      assertThat(printed()).isEqualTo("v" + version);
    }
  }

  @Test
  void warningsKeepTheirPlaces() {
    project.file("main.js", "require(name); require('./a');").file("a.js", "require('./gone');");
    target = o -> o.entry("main.js").output(Path.of("o/o.js")).ignoreMissing(true);
    walked();
    project.file("a.js", "\n\nrequire('./gone');");
    assertThat(walked().diagnostics).hasSize(2);
    project.file("a.js", "");
    walked();
    project.file("main.js", "\n\nrequire(name); require('./a');");
    assertThat(replayed().diagnostics).singleElement().returns(3, warning -> warning.line());
  }

  @Test
  void anOutputStillMayNotReplaceAnInput() {
    project.file("main.js", "require('./a');").file("a.js", "1");
    walked();
    target = o -> o.entry("main.js").output(Path.of("a.js"));
    assertThat(replayed().diagnostics.toString()).contains("this output is also an input");
    assertThat(project.read("a.js")).isEqualTo("1");
  }

  private String printed() {
    return NodeJs.inPage(project.read("o/o.js"));
  }

  private BuildResult walked() {
    BuildResult result = build();
    assertThat(result.replayed).as("replayed").isFalse();
    return result;
  }

  private BuildResult replayed() {
    BuildResult result = build();
    assertThat(result.replayed).as("replayed").isTrue();
    return result;
  }

  /** Builds with the cache in a new engine, and compares that with a build that has none. */
  private BuildResult build() {
    Disk.settle();
    Options.Builder options = target.apply(project.options()).map(true);
    Engine cached = new Engine(options.build().values);
    Engine uncached = new Engine(options.disableDiskCache(true).build().values);
    BuildResult result = cached.build(BuildRun.Mode.WRITE, null, null).get(0);
    Map<String, String> contents = contents(result);
    BuildResult wanted = uncached.build(BuildRun.Mode.WRITE, null, null).get(0);
    assertThat(contents).isEqualTo(contents(wanted));
    assertThat(result.diagnostics).hasToString(wanted.diagnostics.toString());
    assertThat(result.files.list()).isEqualTo(wanted.files.list());
    assertThat(cached.inputs()).isEqualTo(uncached.inputs());
    cached.close();
    uncached.close();
    return result;
  }

  private static Map<String, String> contents(BuildResult result) {
    Map<String, String> contents = new TreeMap<>();
    for (BuiltFile file : result.outputs) {
      contents.put(file.name(), file.content().toString());
    }
    return contents;
  }
}
