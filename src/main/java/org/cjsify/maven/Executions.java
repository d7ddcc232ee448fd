package org.cjsify.maven;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.cjsify.option.Option;
import org.cjsify.option.Spelling;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The plugin as the POM declares it, before Maven drops the elements that it does not know. */
final class Executions {
  private static final List<String> PARAMETERS =
      Parameter.OF_BUILDS.stream().map(Parameter::name).toList();

  private final MojoExecution running;
  private final @Nullable Plugin plugin;

  Executions(MavenProject project, MojoExecution running) {
    this.running = running;
    this.plugin = project.getPlugin(running.getGroupId() + ":" + running.getArtifactId());
  }

  boolean exist() {
    return plugin != null || running.getConfiguration().getChild("options") != null;
  }

  /**
   * The configurations that a goal on the command line takes, by their executions' ids. Maven gives
   * such a goal only what stands outside all executions, which is often nothing. Empty if the goal
   * has a configuration of its own.
   */
  Map<String, PlexusConfiguration> standingIn() {
    Map<String, PlexusConfiguration> found = new LinkedHashMap<>();
    if (plugin == null
        || running.getSource() != MojoExecution.Source.CLI
        || plugin.getExecutionsAsMap().containsKey(running.getExecutionId())
        || (running.getGoal().equals(Goal.BUNDLE.word()) && isWhole(configurationOf(plugin)))) {
      return found;
    }
    for (PluginExecution execution : plugin.getExecutions()) {
      if (execution.getGoals().contains(Goal.BUNDLE.word())
          && !"none".equals(execution.getPhase())) {
        found.put(execution.getId(), checked(configurationOf(execution)));
      }
    }
    return found;
  }

  /** Whether it says both what to build and where to. */
  private static boolean isWhole(PlexusConfiguration configuration) {
    List<Option> given =
        Stream.of(configuration.getChild("options").getChildren())
            .flatMap(element -> Stream.ofNullable(Option.ofKey(element.getName())))
            .toList();
    return given.contains(Option.CONFIG)
        || (Stream.of(Option.ENTRY_POINTS, Option.MAIN, Option.SRC).anyMatch(given::contains)
            && Stream.of(Option.OUTPUT, Option.OUT_DIR, Option.DEST).anyMatch(given::contains));
  }

  /** Throws {@link WrongPom} if Maven has dropped part of the running goal's configuration. */
  void checkOwn() {
    if (plugin != null) {
      PluginExecution own = plugin.getExecutionsAsMap().get(running.getExecutionId());
      checked(configurationOf(own != null ? own : plugin));
    }
  }

  /** A copy, since asking for a child that is absent adds it. */
  private static PlexusConfiguration configurationOf(ConfigurationContainer owner) {
    return new XmlPlexusConfiguration(
        owner.getConfiguration() instanceof Xpp3Dom dom ? dom : new Xpp3Dom("configuration"));
  }

  static PlexusConfiguration checked(PlexusConfiguration configuration) {
    for (PlexusConfiguration element : configuration.getChildren()) {
      String name = element.getName();
      if (Option.ofKey(name) != null) {
        throw new WrongPom(
            "<%1$s> belongs inside <options>: write <options><%1$s>...</%1$s></options>"
                .formatted(name));
      }
      if (!PARAMETERS.contains(name) && !name.equals("detail")) {
        throw new WrongPom("unknown parameter <" + name + ">" + Spelling.suggest(name, PARAMETERS));
      }
      if (configuration.getChildren(name).length > 1) {
        throw new WrongPom("<" + name + "> is given twice in one <configuration>");
      }
    }
    return configuration;
  }
}
