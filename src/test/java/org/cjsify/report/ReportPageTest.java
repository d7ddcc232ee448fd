package org.cjsify.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.testing.Chromium;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page in Chromium, with the mouse and the keyboard. */
class ReportPageTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)></script><!--.js";

  private static final String STEPS =
      """
      const say = async (what, selector) =>
        console.log(`${what}:`, (await page.locator(selector).allTextContents()).join(' | '));
      const box = (name) => page.locator(`button.cell[aria-label^="${name}"]`);
      page.on('request', (request) => console.log('request:', new URL(request.url()).pathname));
      await page.goto('report.html');
      await say('totals', '#name, #modules, #packages');
      await say('notice', 'summary');
      await box('big@1.0.0').click();
      await box('lib/').click();
      await say('zoomed', 'nav button');
      await say('rows', 'tbody button');
      await box('node_modules/big/lib/b.js').click();
      await say('chain', '#chain li');
      await page.click('#up');
      await say('back', 'nav button');
      await page.keyboard.press('Escape');
      await say('escape', 'nav button');
      await page.keyboard.press('Enter');
      await say('enter', 'nav button');
      await page.click('nav button');
      await page.click('th[data-key=name]');
      await say('by name', 'tbody tr:nth-child(-n+2) button');
      await page.keyboard.press('/');
      await page.keyboard.type('BIG 2.0');
      await say('found', 'tbody button');
      await page.fill('#search', '');
      await page.click('#duplicates button >> text=2.0.0');
      await say('duplicate', 'nav button');
      console.log('images:', await page.locator('img').count());
      """;

  @Test
  void zoomsSortsSearchesAndKeepsNamesAsText(@TempDir Path folder) {
    Project project =
        new Project(folder)
            .file("main.js", "require('big'); require('old'); require('./" + MARKUP + "');")
            .file(MARKUP, "exports.a = 1;")
            .file("node_modules/big/package.json", "{\"version\": \"1.0.0\"}")
            .file("node_modules/big/index.js", "require('./lib/a');")
            .file("node_modules/big/lib/a.js", "require('./b');" + "void 0;".repeat(3000))
            .file("node_modules/big/lib/b.js", "void 0;".repeat(1000))
            .file("node_modules/old/package.json", "{\"name\": \"big\", \"version\": \"2.0.0\"}")
            .file("node_modules/old/index.js", "exports.old = true;");
    project.bundle("--analyze", "report.html", "-o", "out.js", "main.js");

    assertThat(Chromium.drive(project, STEPS))
        .isEqualTo(
            """
            request: /report.html
            totals: out.js | 6 | 2
            notice: One package is bundled in more than one version
            zoomed: Whole bundle | big@1.0.0 | lib/
            rows: node_modules/big/lib/a.js | node_modules/big/lib/b.js
            chain: main.js | node_modules/big/index.js | node_modules/big/lib/a.js \
            | node_modules/big/lib/b.js
            back: Whole bundle | big@1.0.0
            escape: Whole bundle
            enter: Whole bundle | big@1.0.0
            by name: <img src=x onerror=alert(1)></script><!--.js | main.js
            found: node_modules/old/index.js
            duplicate: Whole bundle | big@2.0.0
            images: 0""");
  }

  @Test
  void aHugeBundleDrawsLittleAndHidesNothing(@TempDir Path folder) {
    Project project = new Project(folder).file("m4000.js", "");
    for (int i = 0; i < 4000; i++) {
      project.file("m" + i + ".js", "require('./m" + (i + 1) + "');");
    }
    project.bundle("--disable-disk-cache", "--analyze", "report.html", "m0.js");
    String steps =
        """
        const count = (selector) => page.locator(selector).count();
        await page.goto('report.html');
        await page.click('button.cell[aria-label^=Project]');
        console.log(await count('.cell') < 1000, await count('tbody tr'));
        await page.click('button.remainder');
        await page.fill('#search', 'm4000');
        await page.click('tbody button');
        console.log(await count('nav button'), await count('#chain li'));
        await page.click('#chain button >> text=more steps');
        console.log(await count('#chain li'));
        """;
    assertThat(Chromium.drive(project, steps)).isEqualTo("true 200\n3 101\n4001");
  }
}
