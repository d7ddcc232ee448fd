package org.cjsify.link.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.cjsify.testing.Chromium;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows random graphs of imports in Chromium, which must compute the same from their bundles. */
class CascadeTest {
  private static final int PROGRAMS = Integer.getInteger("cascade.programs", 30);
  private static final int FILES = 4;
  private static final int PROPERTIES = 12;

  private static final List<String> CONDITIONS =
      List.of(
          "",
          "",
          "",
          "",
          "screen",
          "print",
          "layer",
          "layer(a)",
          "layer(b)",
          "layer(a.b) (min-width: 1px)",
          "layer(b) print",
          "supports(display: grid)",
          "layer(a) supports(no: such)");

  private static final List<String> WRAPPERS =
      List.of(
          "%s",
          "%s",
          "@layer a { %s }",
          "@layer b { %s }",
          "@layer { %s }",
          "@media screen { @layer b.a { %s } }",
          "@media print { @layer b { %s } }");

  private static final List<String> NAMESPACES =
      List.of(
          "@namespace 'http://www.w3.org/2000/svg';",
          "@namespace n 'http://www.w3.org/1999/xhtml';",
          "@namespace n 'other';");

  private static final String STEPS =
      """
      await page.goto('index.html');
      console.log(await page.evaluate(async ([programs, properties]) => {
        const computed = async (href) => {
          const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
          await new Promise((done) => { link.onload = link.onerror = done; document.head.append(link); });
          const style = getComputedStyle(document.body);
          const values = Array.from({ length: properties }, (_, i) => style.getPropertyValue(`--${i}`));
          link.remove();
          return values.join();
        };
        const seen = new Set(), wrong = [];
        for (let i = 0; i < programs; i++) {
          const wanted = await computed(`${i}/0.css`);
          seen.add(wanted);
          if (await computed(`${i}.css`) !== wanted) wrong.push(i);
        }
        return `${seen.size > programs / 2 ? 'varied' : 'alike'}, wrong: [${wrong}]`;
      }, [%d, %d]));
      """;

  private final Random random = new Random(Long.getLong("cascade.seed", 1));

  @Test
  void aBundleComputesWhatItsFilesDo(@TempDir Path folder) {
    Project project = new Project(folder).file("index.html", "<!doctype html><body>");
    for (int program = 0; program < PROGRAMS; program++) {
      for (int file = 0; file < FILES; file++) {
        project.file(program + "/" + file + ".css", stylesheet("file" + file));
      }
      String level = program % 2 == 0 ? "-m" : "--no-minify";
      project.bundle(level, "--disable-disk-cache", "-o", program + ".css", program + "/0.css");
    }
    assertThat(Chromium.drive(project, STEPS.formatted(PROGRAMS, PROPERTIES)))
        .isEqualTo("varied, wrong: []");
  }

  private String stylesheet(String value) {
    StringBuilder css = new StringBuilder(random.nextInt(5) == 0 ? "@layer b, a;\n" : "");
    for (int i = random.nextInt(4); i > 0; i--) {
      String url =
          random.nextInt(8) == 0
              ? "data:text/css," + rule("body", "data" + random.nextInt(100))
              : random.nextInt(FILES) + ".css";
      css.append("@import '").append(url).append("' ").append(pick(CONDITIONS)).append(";\n");
    }
    String namespace = random.nextInt(6) == 0 ? pick(NAMESPACES) : "";
    css.append(namespace);
    for (int i = 0; i < 3; i++) {
      css.append(rule(namespace.contains(" n ") ? "n|body" : "body", value + i)).append('\n');
    }
    return css.toString();
  }

  private String rule(String selector, String value) {
    StringBuilder rule = new StringBuilder(selector).append(" {");
    for (int i = 0; i < 4; i++) {
      rule.append(" --").append(random.nextInt(PROPERTIES)).append(": ").append(value);
      rule.append(random.nextInt(6) == 0 ? " !important;" : ";");
    }
    return pick(WRAPPERS).formatted(rule + " }");
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
