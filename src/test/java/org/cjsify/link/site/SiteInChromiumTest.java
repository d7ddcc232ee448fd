package org.cjsify.link.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cjsify.testing.Chromium;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens built sites in a real browser. */
class SiteInChromiumTest {
  private static final String FIXTURE_STEPS =
      """
      const width = (selector) => page.$eval(selector, (image) => image.decode().then(() => image.naturalWidth));
      const style = (selector, key) => page.$eval(selector, (node, name) => getComputedStyle(node)[name], key);
      page.on('response', (response) => response.ok() || console.log('missing', response.url()));
      for (const site of ['plain', 'any/context']) {
        await page.goto(`${site}/admin/index.html`);
        console.log(await width('#sun'), await style('#home', 'color'));
        await page.click('#home');
        await page.waitForSelector('#sky');
        console.log(await page.textContent('h1'), await width('#logo'), await style('#sky', 'padding'));
        await page.click('#sky');
        await page.waitForSelector('#night');
        console.log(await width('main img'), await style('main img', 'borderTopWidth'), await style('#night', 'color'));
        await page.click('#night');
        console.log(await width('main img'));
        await page.click('#primes');
        console.log(await page.textContent('output'));
      }
      """;

  @TempDir Path folder;

  @Test
  void theFixtureWorksUnderAFixedBaseAndUnderAnyPath() {
    Project project = new Project(folder);
    String root = Path.of("fixtures/site").toAbsolutePath().toString();
    project.bundle(
        "-r", root, "--site", "plain", "--base", "/plain", "index.html", "admin/index.html");
    project.bundle("-r", root, "-m", "--site", "any/context", "--base", "./", root + "/**/*.html");
    List<String> once =
        List.of(
            "16 rgb(0, 0, 128)",
            "Number garden 32 8px",
            "16 3px rgb(0, 128, 0)",
            "12",
            "2 3 5 7 11 13 17 19");
    List<String> lines = Chromium.drive(project, FIXTURE_STEPS).lines().toList();
    assertThat(lines.subList(0, once.size())).isEqualTo(once);
    assertThat(lines.subList(once.size(), lines.size())).isEqualTo(once);
  }

  @Test
  void entriesThatTemplatesNameFindTheirFilesAndApplyEachSheetOnce() {
    Project project =
        new Project(folder)
            .file("public/mark.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>")
            .file(
                "public/app.html",
                "<link rel=stylesheet href=app.css><p><script type=module src=app.js></script>")
            .file("dot.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='1'/>")
            .file("shared.css", "p { color: red }")
            .file("app.css", "p { color: green }")
            .file("text.css", "a { background: url(dot.svg#x) }")
            .file("lazy.js", "import './shared.css';")
            .file("other.js", "import('./lazy.js');")
            .file("common.cjs", "module.exports = require('./dot.svg');")
            .file(
                "classic.js",
                "onmessage = () => postMessage(typeof importScripts + typeof legacy);")
            .file(
                "meta.js",
                "onmessage = ({data}) => postMessage(data + typeof import.meta.url + typeof legacy);")
            .file("legacy.js", "var legacy = document.title;")
            .file(
                "app.js",
                """
                import './shared.css';
                import './app.css';
                import mark from '/mark.svg';
                import dot from './common.cjs';
                import text from './text.css?inline';
                const ask = (worker) => new Promise((done) => {
                  worker.onmessage = ({data}) => done(data);
                  worker.postMessage('early ');
                });
                globalThis.report = async () => [
                  new URL(mark).pathname, (await fetch(dot)).ok, text.includes(dot + '#x'),
                  await import('./lazy.js').then(() => getComputedStyle(document.querySelector('p')).color),
                  await ask(new Worker(new URL('./classic', import.meta.url))),
                  await ask(new Worker(new URL('./meta.js', import.meta.url))),
                ].join('|');
                """);
    project.bundle(
        "-m", "--site", "a/b", "--base", "./", "--include", "legacy.js", "app.js", "other.js");
    assertThat(
            Chromium.drive(
                project,
                "await page.goto('a/b/app.html'); console.log(await page.evaluate('report()'));"))
        .isEqualTo(
            "/a/b/mark.svg|true|true|rgb(0, 128, 0)|functionundefined|early stringundefined");
  }
}
