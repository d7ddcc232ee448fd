package org.cjsify.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Base64;
import org.cjsify.source.Resources;
import org.jspecify.annotations.Nullable;

/** Drives real Chromium through Playwright, on a project's files as served from localhost. */
public final class Chromium {
  /** Starting a browser takes seconds, so one serves every test. It ends when this JVM does. */
  private static @Nullable Process driver;

  private Chromium() {}

  /**
   * Runs {@code steps}, the body of an async function that has a Playwright {@code page} in a fresh
   * context, and gives what it printed. An uncaught error or a dialog in the page prints a line
   * too.
   */
  public static synchronized String drive(Project project, String steps) {
    project.file(".chromium/steps.cjs", "module.exports = async (page) => {\n" + steps + "};\n");
    try {
      if (driver == null || !driver.isAlive()) {
        String script = Resources.text(Chromium.class, "chromium.js");
        driver = new ProcessBuilder("node", "-e", script).redirectErrorStream(true).start();
      }
      Writer requests = driver.outputWriter(UTF_8);
      requests.write(project.folder() + "\n");
      requests.flush();
      return answer(driver.inputReader(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String answer(BufferedReader lines) throws IOException {
    StringBuilder other = new StringBuilder();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith("printed ")) {
        byte[] printed = Base64.getDecoder().decode(line.substring("printed ".length()));
        return new String(printed, UTF_8).stripTrailing();
      }
      other.append(line).append('\n');
    }
    driver = null;
    throw new AssertionError("the steps failed:\n" + other);
  }
}
