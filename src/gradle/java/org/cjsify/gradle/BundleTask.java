package org.cjsify.gradle;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.cjsify.Bundler;
import org.cjsify.OptionException;
import org.cjsify.Result;
import org.cjsify.option.Option;
import org.cjsify.plugin.FileRecord;
import org.cjsify.plugin.Jobs;
import org.cjsify.plugin.ProjectOptions;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.ConfigurableFileTree;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputDirectories;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.OutputFiles;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.work.DisableCachingByDefault;

/**
 * Builds the front end. An import may lead to any file, so beside the inputs that can be declared
 * it keeps a record of those that the last build read or missed.
 */
@DisableCachingByDefault(because = "which files a build reads is only known once it has run")
public abstract class BundleTask extends CjsifyTask {
  /** For Gradle. */
  @SuppressWarnings("this-escape")
  public BundleTask() {
    getOutputs().upToDateWhen(new RecordHolds());
  }

  /** A class, since the configuration cache stores those more surely than lambdas. */
  private static final class RecordHolds implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      return ((BundleTask) task).record().holds();
    }
  }

  @Inject
  protected abstract ObjectFactory getObjects();

  @Inject
  protected abstract FileSystemOperations getFiles();

  /** What goes into the jar. With no output named, the site is in its {@code static}. */
  @OutputDirectory
  public abstract DirectoryProperty getResourcesFolder();

  /** The folders that the options name as outputs. */
  @OutputDirectories
  public List<File> getOutputFolders() {
    return named(Option.SITE, Option.OUT_DIR);
  }

  /** The files that the options name as outputs. */
  @OutputFiles
  public List<File> getOutputFiles() {
    return named(Option.OUTPUT, Option.SOURCE_MAP, Option.MANIFEST, Option.ANALYZE);
  }

  /** The root, the public folder and the configuration file. */
  @InputFiles
  @PathSensitive(PathSensitivity.ABSOLUTE)
  public FileCollection getSources() {
    ConfigurableFileCollection sources = getObjects().fileCollection().from(named(Option.CONFIG));
    for (File folder : named(Option.ROOT, Option.PUBLIC)) {
      // The whole project would take in the outputs of every other task.
      if (!projectPath().startsWith(folder.toPath())) {
        sources.from(treeWithoutOutputs(folder));
      }
    }
    return sources;
  }

  private ConfigurableFileTree treeWithoutOutputs(File folder) {
    ConfigurableFileTree tree = getObjects().fileTree().from(folder);
    tree.exclude("**/node_modules/**");
    List<File> outputs = getOutputFolders();
    outputs.addAll(getOutputFiles());
    for (File output : outputs) {
      if (output.toPath().startsWith(folder.toPath())) {
        // out.js  →  out, out.js, out.js.map, out.css; the record has any of these that is read
        String stem = folder.toPath().relativize(output.toPath()).toString();
        stem = stem.replaceFirst("\\.[^./\\\\]*$", "");
        tree.exclude(stem + "/**", stem + ".*", stem + ".*/**");
      }
    }
    return tree;
  }

  private List<File> named(Option... options) {
    List<File> files = new ArrayList<>();
    try {
      ProjectOptions given = readOptions();
      for (Option option : options) {
        given.paths(option, projectPath()).forEach(path -> files.add(path.toFile()));
      }
    } catch (OptionException reportedWhenTheTaskRuns) {
      files.clear();
    }
    return files;
  }

  private FileRecord record() {
    return new FileRecord(statePath("files"));
  }

  @Override
  void run(ProjectOptions options, Jobs jobs) {
    long started = System.currentTimeMillis();
    File resources = getResourcesFolder().get().getAsFile();
    record().discard();
    getFiles().delete(files -> files.delete(new File(resources, "static")));
    Bundler bundler = jobs.newBundler(options.toWrite(resources.toPath().resolve("static")));
    List<Result> results = jobs.build(bundler, options);
    String error = log().report(results);
    if (error != null) {
      throw new GradleException("Bundling failed: " + error);
    }
    if (!options.hasListing()) {
      List<Path> written = results.stream().flatMap(result -> result.written().stream()).toList();
      record().save(bundler.inputs(), written, started);
    }
  }
}
