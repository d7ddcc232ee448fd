package org.cjsify.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportDataTest {
  private Project project;

  @BeforeEach
  void layOut(@TempDir Path folder) {
    project =
        new Project(folder)
            .file("main.js", "require('./lib/long'); require('left'); require('@scope/right');")
            .file("lib/long.js", "require('./longer'); // é")
            .file("lib/longer.js", "require('left');")
            .file("node_modules/left/index.js", "exports.side = 'left';")
            .file("node_modules/left/package.json", "{\"name\": \"left\", \"version\": \"1.0.0\"}")
            .file("node_modules/@scope/right/index.js", "require('left');")
            .file("node_modules/@scope/right/node_modules/left/index.js", "exports.side = 2;")
            .file(
                "node_modules/@scope/right/node_modules/left/package.json",
                "{\"name\": \"left\", \"version\": \"2.0.0\"}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "--minify", "--map", "--inline-source-map"})
  void thePartsAddUpToTheFile(String option) {
    project.bundle(option, "--analyze", "report.json", "-o", "out.js", "main.js");
    assertThat(
            ask(
                """
                const bundle = fs.readFileSync('out.js');
                const inModules = r.modules.reduce((sum, module) => sum + module.bytes, 0);
                const link = /\\/\\/# sourceMappingURL=.*\\n?$/.exec(bundle)?.[0] ?? '';
                [r.name, r.bytes - bundle.length, r.bytes - inModules - r.runtimeBytes - r.sourceMapBytes,
                  r.sourceMapBytes - link.length, r.runtimeBytes > 0,
                  Math.abs(r.gzipBytes / zlib.gzipSync(bundle).length - 1) < 0.05].join()"""))
        .isEqualTo("out.js,0,0,0,true,true");
  }

  @Test
  void aModuleIsChargedForItsOwnBytes() {
    String sizes = "r.modules.find((m) => m.name == 'lib/longer.js').bytes + ' ' + r.runtimeBytes";
    project.bundle("--analyze", "report.json", "main.js");
    String[] before = ask(sizes).split(" ", -1);
    project.file("lib/longer.js", "require('left');'ééé';");
    project.bundle("--analyze", "report.json", "main.js");
    assertThat(ask(sizes)).isEqualTo((Integer.parseInt(before[0]) + 9) + " " + before[1]);
  }

  @Test
  void eachModuleHasItsPackageAndTheShortestChain() {
    project.bundle("--analyze", "report.json", "main.js");
    assertThat(
            ask("r.modules.map((m) => `${m.name} ${m.package} ${m.requiredBy}`).join('\\n')")
                .lines())
        .containsExactlyInAnyOrder(
            "main.js null null",
            "lib/long.js null main.js",
            "lib/longer.js null lib/long.js",
            "node_modules/left/index.js node_modules/left main.js",
            "node_modules/@scope/right/index.js node_modules/@scope/right main.js",
            "node_modules/@scope/right/node_modules/left/index.js"
                + " node_modules/@scope/right/node_modules/left node_modules/@scope/right/index.js");
    assertThat(ask("r.packages.map((p) => p.name + ':' + p.version).sort().join()"))
        .isEqualTo("@scope/right:null,left:1.0.0,left:2.0.0");
  }

  @Test
  void onlyDifferentVersionsAreDuplicates() {
    String duplicates =
        "r.duplicates.map((d) => d.name + ':' + d.copies.map((c) => c.version).sort()) + ''";
    project.bundle("--analyze", "report.json", "main.js");
    assertThat(ask(duplicates)).isEqualTo("left:1.0.0,2.0.0");
    project.file("node_modules/left/package.json", "{\"name\": \"left\", \"version\": \"2.0.0\"}");
    project.bundle("--analyze", "report.json", "main.js");
    assertThat(ask(duplicates)).isEmpty();
  }

  @Test
  void builtInPackagesHaveNamesAndVersions() {
    project.file("main.js", "require('events');").bundle("--analyze", "report.json", "main.js");
    assertThat(ask("r.packages.map((p) => `${p.name} ${p.version} ${p.folder}`).join()"))
        .matches("events ([\\d.]+) cjsify:npm/events@\\1");
  }

  @Test
  void aDroppedModuleIsNotListed() {
    project
        .file("main.js", "import { a } from 'pure'; console.log(a);")
        .file("node_modules/pure/package.json", "{\"sideEffects\": false}")
        .file("node_modules/pure/index.js", "export { a } from './a'; export { b } from './b';")
        .file("node_modules/pure/a.js", "export const a = [1];")
        .file("node_modules/pure/b.js", "export const b = 2;")
        .bundle("-m", "--analyze", "report.json", "main.js");
    assertThat(project.read("report.json")).contains("pure/a.js").doesNotContain("pure/b.js");
  }

  @Test
  void thePageHoldsNoPathOfThisMachineAndNoAddress() {
    project.bundle(
        "--analyze", "deep/Report.HTML", "-o", project.path("out.js").toString(), "main.js");
    assertThat(project.read("deep/Report.HTML"))
        .startsWith("<!doctype html>")
        .doesNotContain(project.folder().toString(), "http:", "https:");
  }

  @Test
  void aFailedBuildLeavesTheLastReport() {
    project.file("report.json", "old").file("lib/longer.js", "require('./gone');");
    assertThat(project.cjsify("--analyze", "report.json", "main.js").status()).isEqualTo(1);
    assertThat(project.read("report.json")).isEqualTo("old");
  }

  @Test
  void aReportThatWouldReplaceAnInputStopsEveryOutput() {
    project.file("data.json", "[]").file("main.js", "require('./data');");
    Project.Outcome outcome = project.cjsify("--analyze", "data.json", "-o", "out.js", "main.js");
    assertThat(outcome.err()).contains("data.json: error: this output is also an input");
    assertThat(project.read("data.json")).isEqualTo("[]");
    assertThat(project.path("out.js")).doesNotExist();
  }

  /** The value of a script in which {@code r} is the report. */
  private String ask(String script) {
    return NodeJs.node(project.folder(), "-p", "const r = require('./report.json');" + script);
  }
}
