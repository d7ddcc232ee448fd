package org.cjsify.maven;

import org.apache.maven.plugin.AbstractMojo;
import org.cjsify.Bundler;
import org.cjsify.option.Option;

/** The {@code help} goal. */
public final class HelpMojo extends AbstractMojo {
  boolean detail;

  /** For Maven. */
  public HelpMojo() {}

  @Override
  public void execute() {
    getLog().info("cjsify " + Bundler.version() + " has these goals:");
    for (Goal goal : Goal.values()) {
      describe("cjsify:" + goal.word(), goal.description);
    }
    getLog().info("");
    getLog().info("All but help take the same <configuration>:");
    for (Parameter parameter : Parameter.OF_BUILDS) {
      if (parameter.isEditable()) {
        String property = parameter.property().isEmpty() ? "" : " or -D" + parameter.property();
        describe("<" + parameter.name() + ">" + property, parameter.description());
      }
    }
    if (detail) {
      getLog().info("");
      getLog().info("In <options>:");
      for (Option option : Option.values()) {
        describe(("<" + option.keys().get(0) + "> " + option.label()).strip(), option.help());
      }
    }
  }

  private void describe(String name, String description) {
    getLog().info("  " + name);
    getLog().info("      " + description);
  }
}
