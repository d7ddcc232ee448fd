package org.cjsify.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Programs of several files in one text, where a line {@code //// NAME} starts each file. */
public final class Programs {
  private Programs() {}

  public static Project layOut(Path folder, String files) {
    Project project = new Project(folder);
    for (String file : files.split("(?m)^//// ")) {
      int end = file.indexOf('\n');
      if (end > 0) {
        project.file(file.substring(0, end), file.substring(end + 1));
      }
    }
    return project;
  }

  /** What the bundle prints in a page, having checked that minifying it changes nothing. */
  public static String printed(Project project, String... words) {
    List<String> minified = new ArrayList<>(List.of(words));
    minified.add("-m");
    String plain = project.run(words);
    assertThat(project.run(minified.toArray(String[]::new))).as("minified").isEqualTo(plain);
    return plain;
  }

  /** The diagnostics of a build that must fail. */
  public static String errors(Project project, String... words) {
    Project.Outcome outcome = project.cjsify(words);
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
    return outcome.err();
  }
}
