package org.cjsify.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.cjsify.Bundler;
import org.cjsify.Message;
import org.cjsify.OptionException;
import org.cjsify.Options;
import org.cjsify.Result;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** The {@code bundle} goal. Maven sets its fields, as {@code plugin.xml} describes them. */
public final class BundleMojo extends AbstractMojo {
  @Nullable PlexusConfiguration options;
  boolean skip;
  File baseDirectory = new File(".");
  File buildDirectory = new File("target");
  String executionId = "default";

  /** For Maven. */
  public BundleMojo() {}

  @Override
  public void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Bundling is skipped.");
      return;
    }
    List<Result> results;
    try (Bundler bundler = new Bundler(readOptions())) {
      results = bundler.build();
    } catch (OptionException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
    results.forEach(this::report);
    for (Result result : results) {
      for (Message message : result.diagnostics()) {
        if (message.isError()) {
          throw new MojoFailureException("Bundling failed: " + firstLine(message));
        }
      }
    }
  }

  private Options readOptions() {
    // Each execution has its own cache, or each would drop what the others stored.
    Path cache = buildDirectory.toPath().resolve("cjsify").resolve(executionId + "-cache.json");
    Options.Builder builder =
        Options.builder().workingFolder(baseDirectory.toPath()).cachePath(cache.toAbsolutePath());
    if (options != null) {
      for (PlexusConfiguration option : options.getChildren()) {
        builder.set(option.getName(), XmlValues.of(option));
      }
    }
    return builder.build();
  }

  private void report(Result result) {
    for (Message message : result.diagnostics()) {
      if (message.isError()) {
        getLog().error(message.toString());
      } else {
        getLog().warn(message.toString());
      }
    }
    if (result.options().isOn("verbose")) {
      result.compiled().forEach(name -> getLog().info("built " + name));
    }
    result.written().forEach(file -> getLog().info("Wrote " + file));
  }

  private static String firstLine(Message message) {
    return message.toString().lines().findFirst().orElse("");
  }
}
