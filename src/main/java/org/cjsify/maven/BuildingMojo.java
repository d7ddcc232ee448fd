package org.cjsify.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.cjsify.OptionException;
import org.cjsify.plugin.BuildLog;
import org.cjsify.plugin.Jobs;
import org.cjsify.plugin.ProjectOptions;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.configuration.DefaultPlexusConfiguration;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * A goal that builds what the POM configures. Maven sets the fields that {@link Parameter} lists.
 */
public abstract class BuildingMojo extends AbstractMojo {
  @Nullable PlexusConfiguration options;
  boolean skip;
  File baseDirectory = new File(".");
  File buildDirectory = new File("target");
  File outputDirectory = new File("target/classes");
  @Nullable MavenSession session;
  @Nullable MojoExecution execution;

  BuildingMojo() {}

  /** Does the goal's work on at least one build. */
  abstract void run(List<ProjectOptions> builds, Jobs jobs) throws MojoFailureException;

  @Override
  public final void execute() throws MojoFailureException {
    try (Jobs jobs = new Jobs(log())) {
      List<ProjectOptions> builds = skip ? List.of() : builds();
      if (builds.isEmpty()) {
        getLog().info("Bundling is skipped.");
      } else {
        run(builds, jobs);
      }
    } catch (OptionException | WrongPom e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  final BuildLog log() {
    return new BuildLog(getLog()::info, getLog()::warn, getLog()::error);
  }

  /** Where Spring Boot serves files from. */
  final Path defaultSite() {
    return outputDirectory.toPath().resolve("static");
  }

  private List<ProjectOptions> builds() {
    if (session == null || execution == null) {
      return List.of(build("default", options, baseDirectory.toPath()));
    }
    Executions declared = new Executions(session.getCurrentProject(), execution);
    if (!declared.exist() && session.getProjects().size() > 1) {
      return List.of();
    }
    Map<String, PlexusConfiguration> borrowed = declared.standingIn();
    if (borrowed.isEmpty()) {
      declared.checkOwn();
      return List.of(build(execution.getExecutionId(), options, baseDirectory.toPath()));
    }
    Path top = session.getCurrentProject().getBasedir().toPath();
    Expressions expressions = new Expressions(this::valueOf);
    List<ProjectOptions> builds = new ArrayList<>();
    borrowed.forEach(
        (id, configuration) -> {
          String skipped = expressions.orEmpty(configuration.getChild("skip"));
          Path folder = top.resolve(expressions.text(configuration.getChild("baseDirectory")));
          if (!Boolean.parseBoolean(skipped)) {
            builds.add(build(id, configuration.getChild("options"), folder));
          }
        });
    return builds;
  }

  private ProjectOptions build(String id, @Nullable PlexusConfiguration given, Path folder) {
    // Each execution has its own cache, or each would drop what the others stored.
    Path cache = buildDirectory.toPath().resolve("cjsify").resolve(id + "-cache.json");
    XmlOptions reader = new XmlOptions(new Expressions(this::valueOf));
    Map<String, @Nullable Object> values =
        reader.read(given != null ? given : new DefaultPlexusConfiguration("options"));
    return new ProjectOptions(values, folder, cache).withDependencies(dependencies());
  }

  private List<File> dependencies() {
    return session == null
        ? List.of()
        : session.getCurrentProject().getArtifacts().stream()
            .map(Artifact::getFile)
            .filter(Objects::nonNull)
            .toList();
  }

  private @Nullable Object valueOf(String expression) {
    try {
      return session == null
          ? null
          : new PluginParameterExpressionEvaluator(session, execution).evaluate(expression);
    } catch (ExpressionEvaluationException e) {
      throw new WrongPom("cannot evaluate " + expression + ": " + e.getMessage());
    }
  }
}
