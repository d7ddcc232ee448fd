package org.cjsify.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cjsify.output.BuiltFile;
import org.cjsify.output.BuiltFile.Role;
import org.cjsify.source.Rope;
import org.junit.jupiter.api.Test;

class SiteFilesTest {
  /** A build whose script names two stylesheets, of which the second never changes. */
  private static SiteFiles build(int styles, int script, String code, SiteFiles previous) {
    String look = "assets/look-aaa" + styles + ".css";
    return new SiteFiles(
        List.of(
            file(look, "order: " + styles, Role.STYLESHEET),
            file("assets/twin-aaa0.css", "order: 0", Role.STYLESHEET),
            file("assets/main-bbb" + script + ".js", code + look + " twin-aaa0.css", Role.SCRIPT),
            file("index.html", "<script src=/assets/main-bbb" + script + ".js>", Role.PAGE)),
        previous);
  }

  private static BuiltFile file(String name, String text, Role role) {
    return new BuiltFile(name, new Rope().add(text), role);
  }

  private static String read(SiteFiles files, String name) {
    return new String(files.read(name), UTF_8);
  }

  @Test
  void stylesThatRenameScriptsLeaveTheCodeAndTheOldNamesAsTheyWere() {
    SiteFiles first = build(0, 0, "a ", null);
    SiteFiles last = first;
    for (int i = 1; i <= 20; i++) {
      last = build(i, i, "a ", last);
    }
    assertThat(last.version.code()).isEqualTo(first.version.code());
    assertThat(last.version.styles()).isNotEqualTo(first.version.styles());
    assertThat(read(last, "assets/look-aaa0.css")).isEqualTo("order: 20");
    assertThat(read(last, "assets/main-bbb0.js")).isEqualTo("a assets/look-aaa0.css twin-aaa0.css");
    assertThat(read(last, "assets/main-bbb7.js")).isEqualTo("a assets/look-aaa7.css twin-aaa0.css");
  }

  @Test
  void oldCodeIsKeptForAFewBuildsOnly() {
    SiteFiles first = build(0, 0, "0 ", null);
    SiteFiles last = build(0, 1, "1 ", first);
    assertThat(last.version.code()).isNotEqualTo(first.version.code());
    assertThat(read(last, "assets/main-bbb0.js")).startsWith("0 ");
    for (int i = 2; i <= 9; i++) {
      last = build(0, i, i + " ", last);
    }
    assertThat(last.read("assets/main-bbb0.js")).isNull();
  }
}
