package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.cjsify.testing.Chromium;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads a bundle of every language in Chromium, plain and minified, in each way that pages do. */
class BrowserTest {
  private static final String DESCRIPTION =
      "1. CAFÉ|2. CRÈME|6632f64b5ae37e1bd5cc875c1f6db766d8e5daa6ec2feb989e5c8b47571e0878";

  /** Node's own reader of source maps is the judge of the stack, so that ours is not. */
  private static final String STEPS =
      """
      const fs = require('node:fs'), { SourceMap } = require('node:module');
      const say = (key, value) => console.log(`${key}=${String(value).replaceAll('\\n', '|')}`);
      for (const name of ['plain', 'minified']) {
        await page.goto('empty.html');
        await page.evaluate(() => (window.before = Object.getOwnPropertyNames(window)));
        await page.addScriptTag({ url: `${name}.js` });
        say(`${name} script`, await page.evaluate(() => Demo.describe()));
        say(`${name} globals`, await page.evaluate(() =>
          Object.keys(window).filter((key) => key !== 'before' && !before.includes(key))));

        const stack = await page.evaluate(() => { try { Demo.checked(''); } catch (e) { return e.stack; } });
        const [, line, column] = /\\.js:(\\d+):(\\d+)/.exec(stack);
        const map = new SourceMap(JSON.parse(fs.readFileSync(`${name}.js.map`, 'utf8')));
        const origin = map.findEntry(line - 1, column - 1);
        const file = origin.originalSource.split('/').pop();
        say(`${name} stack`, `${file}:${origin.originalLine + 1}:${origin.originalColumn + 1}`);

        await page.goto('empty.html');
        await page.addScriptTag({ url: 'require.js' });
        say(`${name} amd`, await page.evaluate((id) => new Promise((resolve, reject) =>
          requirejs([id], (demo) => resolve(demo.describe()), reject)), name));
        say(`${name} amd global`, await page.evaluate(() => typeof Demo));

        say(`${name} worker`, await page.evaluate((id) => new Promise((resolve, reject) => {
          const worker = new Worker('worker.js');
          worker.onmessage = (event) => resolve(event.data);
          worker.onerror = (event) => reject(new Error(event.message));
          worker.postMessage(`${id}.js`);
        }), name));
      }
      """;

  private static final Map<String, String> SEEN = new HashMap<>();

  @BeforeAll
  static void buildAndLoad(@TempDir Path folder) throws IOException {
    Project project =
        new Project(folder)
            .file("empty.html", "<!doctype html><meta charset=utf-8><title>Empty</title>")
            .file("require.js", Files.readAllBytes(Path.of("node_modules/requirejs/require.js")))
            .file(
                "worker.js",
                "onmessage = (e) => { importScripts(e.data); Demo.describe().then(postMessage, reportError); };");
    String root = Path.of("fixtures/all-languages").toAbsolutePath().toString();
    project.bundle("-r", root, "-x", "Demo", "--map", "-o", "plain.js", root);
    project.bundle("-r", root, "-x", "Demo", "--map", "-m", "-o", "minified.js", root);
    String printed = Chromium.drive(project, STEPS);
    assertThat(printed).doesNotContain("page error");
    printed.lines().map(line -> line.split("=", 2)).forEach(pair -> SEEN.put(pair[0], pair[1]));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "minified"})
  void aScriptTagAddsOneGlobal(String bundle) {
    assertThat(SEEN)
        .containsEntry(bundle + " script", DESCRIPTION)
        .containsEntry(bundle + " globals", "Demo");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "minified"})
  void requireJsGetsAModuleAndNoGlobal(String bundle) {
    assertThat(SEEN)
        .containsEntry(bundle + " amd", DESCRIPTION)
        .containsEntry(bundle + " amd global", "undefined");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "minified"})
  void aWorkerCanImportIt(String bundle) {
    assertThat(SEEN).containsEntry(bundle + " worker", DESCRIPTION);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "minified"})
  void aStackLeadsBackToBizubee(String bundle) {
    assertThat(SEEN).containsEntry(bundle + " stack", "checked.bz:4:15");
  }
}
