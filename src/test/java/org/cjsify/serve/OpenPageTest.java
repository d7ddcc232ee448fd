package org.cjsify.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.testing.Chromium;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a page that is open in Chromium shows as its files are saved. */
class OpenPageTest {
  private static final String TOOLS =
      """
      const fs = require('node:fs');
      const edit = (file, from, to) => fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to));
      const until = (condition) => page.waitForFunction(condition, null, { timeout: 60000 });
      const show = async (expression) => console.log(await page.evaluate(expression));
      const overlay = page.locator('cjsify-overlay dialog');
      """;

  private final Project project;

  OpenPageTest(@TempDir Path folder) {
    project = new Project(folder);
  }

  private String drive(Served served, String path, String steps) {
    return Chromium.drive(
        project, TOOLS + "await page.goto('" + served.origin + path + "');\n" + steps);
  }

  @Test
  void stylesAreSwappedAndCodeReloads() {
    project
        .file("index.html", "<!doctype html><body><script type=module src=/main.js></script>")
        .file("look.css", "body { order: 1; opacity: 0.5 }")
        .file("shared.js", "import './look.css'; globalThis.runs = (globalThis.runs ?? 0) + 1;")
        .file("lazy.css", "body { z-index: 1 }")
        .file("lazy.js", "import './shared.js'; import './lazy.css';")
        .file(
            "main.js",
            "import './shared.js'; globalThis.later = () => import('./lazy.js'); document.title = 'one';");
    String steps =
        """
        await until(() => document.title === 'one');
        await page.evaluate('globalThis.state = "kept"');
        edit('lazy.css', '1', '7');
        edit('look.css', 'order: 1; opacity: 0.5', 'order: 2');
        await until(() => getComputedStyle(document.body).order === '2' && getComputedStyle(document.body).opacity === '1');
        await page.evaluate('later()');
        await show('`${state} ${runs} ${getComputedStyle(document.body).zIndex}`');
        edit('lazy.css', '7', '8');
        await until(() => getComputedStyle(document.body).zIndex === '8' && document.querySelectorAll('[rel=stylesheet]').length === 2);
        await show('state');
        edit('main.js', 'one', 'two');
        await until(() => document.title === 'two');
        await show('globalThis.state');
        """;
    try (Served served = new Served(project.options().inlineSourceMap(true))) {
      assertThat(drive(served, "/", steps).lines())
          .containsExactly("kept 1 7", "kept", "undefined");
    }
  }

  /** With {@code -Dscreenshot=FILE}, this also makes the picture in the docs. */
  @Test
  void aFailedBuildShowsOverThePageAsTextUntilItIsMended() {
    project
        .file(
            "index.html",
            """
            <!doctype html><body style="font: 18px sans-serif; margin: 40px"><h1>Orders</h1>
            <p>Three are waiting.</p><script type=module src=/src/main.js></script>
            """)
        .file(
            "src/main.js", "import { total } from './cart.js';\ndocument.title = total([1, 2]);\n");
    String steps =
        """
        await overlay.getByText('./cart.js').first().waitFor();
        fs.writeFileSync('src/cart.js', 'export const total = (prices) => prices.length;');
        await until(() => document.title === '2');
        await page.evaluate('globalThis.state = "kept"');
        fs.writeFileSync('src/cart.js', 'export const total = (prices) => "<img src=x onerror=alert(1)>" +;');
        await overlay.getByText('<img src=x onerror=alert(1)>').waitFor();
        console.log((await overlay.innerText()).includes('src/cart.js:1:66: error:'));
        await page.setViewportSize({ width: 1040, height: 340 });
        await page.screenshot({ path: '%s' });
        fs.writeFileSync('src/cart.js', 'export const total = (prices) => prices.length;');
        await overlay.waitFor({ state: 'detached' });
        await show('state');
        """
            .formatted(System.getProperty("screenshot", "overlay.png"));
    try (Served served = new Served(project.options())) {
      assertThat(drive(served, "/", steps).lines()).containsExactly("true", "kept");
    }
  }

  @Test
  void aBackEndsPageReloadsUnderItsContentSecurityPolicy() {
    project.file("app.js", "document.title = 'one';");
    String steps =
        """
        await until(() => document.title === 'one');
        edit('app.js', 'one', 'two');
        await until(() => document.title === 'two');
        console.log(await page.innerText('h1'));
        """;
    try (FakeBackEnd backEnd = new FakeBackEnd("back end");
        Served served = new Served(project.options().entry("app.js").proxy(backEnd.url))) {
      assertThat(drive(served, "/packed", steps).lines()).containsExactly("Größe");
    }
  }
}
