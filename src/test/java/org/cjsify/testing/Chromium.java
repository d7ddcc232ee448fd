package org.cjsify.testing;

import java.nio.file.Path;
import org.cjsify.source.Resources;

/** Drives real Chromium through Playwright, on a project's files as served from localhost. */
public final class Chromium {
  private Chromium() {}

  /**
   * Runs {@code steps}, the body of an async function that has a Playwright {@code page}, and gives
   * what it printed. An uncaught error or a dialog in the page prints a line too.
   */
  public static String drive(Project project, String steps) {
    project
        .file(".chromium/driver.cjs", Resources.text(Chromium.class, "chromium.js"))
        .file(".chromium/steps.cjs", "module.exports = async (page) => {\n" + steps + "};\n");
    return NodeJs.node(
        project.folder(),
        ".chromium/driver.cjs",
        Path.of("").toAbsolutePath().toString(),
        "./steps.cjs");
  }
}
