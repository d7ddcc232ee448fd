package org.cjsify.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.cjsify.Bundler;
import org.cjsify.fs.DiskWrites;

/**
 * Writes {@code plugin.xml} while the jar is built, from the table of goals and the types of the
 * mojos' fields. Maven's own generator would add its downloads and seconds to every first launch.
 */
public final class Descriptor {
  private Descriptor() {}

  /** The argument is the folder of the jar's classes. */
  public static void main(String[] arguments) throws IOException, NoSuchFieldException {
    Path folder = Path.of(arguments[0], "META-INF", "maven");
    DiskWrites.prepareFolder(folder);
    try (OutputStream out = DiskWrites.overwrite(folder.resolve("plugin.xml"))) {
      out.write(text().getBytes(UTF_8));
    }
  }

  static String text() throws NoSuchFieldException {
    StringBuilder mojos = new StringBuilder();
    for (Goal goal : Goal.values()) {
      mojos.append(section("mojo", mojo(goal)));
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + section(
            "plugin",
            element("name", "cjsify")
                + element("description", "Builds a front end for the browser, with no Node.")
                + element("groupId", "org.cjsify")
                + element("artifactId", "cjsify")
                + element("version", Bundler.version())
                + element("goalPrefix", "cjsify")
                + section("mojos", mojos.toString()));
  }

  private static String mojo(Goal goal) throws NoSuchFieldException {
    StringBuilder parameters = new StringBuilder();
    StringBuilder defaults = new StringBuilder();
    for (Parameter parameter : goal.parameters()) {
      parameters.append(section("parameter", parameter(goal, parameter)));
      if (!parameter.byDefault().isEmpty()) {
        String property = parameter.property().isEmpty() ? "" : "${" + parameter.property() + "}";
        defaults.append(
            "<%1$s default-value=\"%2$s\">%3$s</%1$s>\n"
                .formatted(parameter.name(), parameter.byDefault(), property));
      }
    }
    return element("goal", goal.word())
        + element("description", goal.description)
        + (goal == Goal.BUNDLE ? element("phase", "generate-resources") : "")
        + (goal == Goal.HELP ? "" : element("requiresDependencyResolution", "compile+runtime"))
        + element("requiresProject", goal != Goal.HELP)
        + element("implementation", goal.mojo.getName())
        + element("language", "java")
        + element("instantiationStrategy", "per-lookup")
        + element("threadSafe", true)
        + section("parameters", parameters.toString())
        + section("configuration", defaults.toString());
  }

  private static String parameter(Goal goal, Parameter parameter) throws NoSuchFieldException {
    Class<?> owner = goal == Goal.HELP ? goal.mojo : BuildingMojo.class;
    return element("name", parameter.name())
        + element("type", owner.getDeclaredField(parameter.name()).getType().getName())
        + element("required", false)
        + element("editable", parameter.isEditable())
        + element("description", parameter.description());
  }

  private static String element(String name, Object value) {
    String text = value.toString().replace("&", "&amp;").replace("<", "&lt;");
    return "<" + name + ">" + text + "</" + name + ">\n";
  }

  private static String section(String name, String elements) {
    return "<" + name + ">\n" + elements.indent(2) + "</" + name + ">\n";
  }
}
