package org.cjsify.maven;

import java.util.List;

/**
 * A field of a mojo that Maven sets.
 *
 * @param byDefault its value where the POM gives none, as an expression; or empty
 * @param property the user property that sets it, or empty
 * @param description empty for one that is not the user's to set
 */
record Parameter(String name, String byDefault, String property, String description) {
  static final List<Parameter> OF_BUILDS =
      List.of(
          new Parameter("options", "", "", "The options, named as in a configuration file."),
          new Parameter(
              "baseDirectory",
              "${project.basedir}",
              "",
              "Where relative paths start, and the default root."),
          new Parameter("skip", "false", "cjsify.skip", "Does nothing."),
          new Parameter("buildDirectory", "${project.build.directory}", "", ""),
          new Parameter("outputDirectory", "${project.build.outputDirectory}", "", ""),
          new Parameter("session", "${session}", "", ""),
          new Parameter("execution", "${mojoExecution}", "", ""));

  static final List<Parameter> OF_HELP =
      List.of(new Parameter("detail", "false", "detail", "Lists every option too."));

  boolean isEditable() {
    return !description.isEmpty();
  }
}
