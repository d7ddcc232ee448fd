package org.cjsify.gradle;

import java.nio.file.Path;
import java.util.Map;
import org.cjsify.OptionException;
import org.cjsify.plugin.BuildLog;
import org.cjsify.plugin.Jobs;
import org.cjsify.plugin.ProjectOptions;
import org.gradle.api.DefaultTask;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.LocalState;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;
import org.jspecify.annotations.Nullable;

/** What the tasks have in common: the options and packages of one front end. */
@DisableCachingByDefault(because = "which files a build reads is only known once it has run")
public abstract class CjsifyTask extends DefaultTask {
  /** By default, those of the {@code cjsify} block. */
  @Internal
  public abstract MapProperty<String, Object> getOptions();

  /** The options, with providers and files replaced by their values and paths. */
  @Input
  public Map<String, @Nullable Object> getPlainOptions() {
    return PlainValues.ofMap(getOptions().get());
  }

  /** The jars that offer packages. By default, the {@code cjsify} dependencies. */
  @Classpath
  public abstract ConfigurableFileCollection getPackages();

  /** The environment variables that a build may read. */
  @Input
  public abstract MapProperty<String, String> getEnvironment();

  /** Where relative paths start, and the default root. */
  @Internal
  public abstract DirectoryProperty getProjectFolder();

  /** Where the cache is kept. */
  @LocalState
  public abstract DirectoryProperty getStateFolder();

  abstract void run(ProjectOptions options, Jobs jobs);

  /** For Gradle. */
  @TaskAction
  public void execute() {
    try (Jobs jobs = new Jobs(log())) {
      ProjectOptions options = readOptions().withDependencies(getPackages().getFiles());
      run(options.withEnvironment(getEnvironment().get()), jobs);
    } catch (OptionException e) {
      throw new InvalidUserDataException("cjsify: " + e.getMessage());
    }
  }

  final ProjectOptions readOptions() {
    return new ProjectOptions(getPlainOptions(), projectPath(), statePath("cache.json"));
  }

  final Path projectPath() {
    return getProjectFolder().get().getAsFile().toPath();
  }

  final Path statePath(String name) {
    return getStateFolder().get().getAsFile().toPath().resolve(name);
  }

  final BuildLog log() {
    return new BuildLog(getLogger()::lifecycle, getLogger()::warn, getLogger()::error);
  }
}
