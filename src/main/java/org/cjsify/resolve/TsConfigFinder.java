package org.cjsify.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.fs.Fact;
import org.cjsify.fs.Folder;
import org.cjsify.fs.PathText;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.tsconfig.ConfigLayers;
import org.cjsify.tsconfig.FileSelection;
import org.cjsify.tsconfig.Setting;
import org.cjsify.tsconfig.TsConfig;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@code tsconfig.json} that governs a file, during one build. Its search keeps the trail
 * of every file that is read or looked for, which is what a watch follows.
 */
final class TsConfigFinder {
  private static final String TSCONFIG = "tsconfig.json";
  private static final List<String> CONDITIONS = List.of("types", "node", "default");

  private final Search search;
  private final Map<Folder, @Nullable Fact> nearest = new HashMap<>();
  private final Map<Fact, Project> projects = new HashMap<>();

  /** What is known of one configuration file. */
  private static final class Project {
    /** Both are null while it is being read. */
    @Nullable ConfigLayers layers;

    @Nullable SourceException error;
    @Nullable TsConfig config;
    @Nullable FileSelection selection;
  }

  TsConfigFinder(Search search) {
    this.search = search;
  }

  /**
   * The configuration of a file, or null if it has none.
   *
   * @throws SourceException if it is broken
   */
  synchronized @Nullable TsConfig governing(Folder folder, String fileName) {
    Fact file = nearest(folder);
    if (file == null) {
      return null;
    }
    if (!layersOf(file).references().isEmpty()) {
      Fact including = including(file, PathText.join(folder.path, fileName), new HashSet<>());
      file = including != null ? including : file;
    }
    Project project = projectOf(file);
    if (project.config == null) {
      project.config = new TsConfig(layersOf(file));
    }
    return project.config;
  }

  private @Nullable Fact nearest(@Nullable Folder folder) {
    if (folder == null || nearest.containsKey(folder)) {
      return nearest.get(folder);
    }
    Fact file = search.exactFile(folder, TSCONFIG);
    file = file != null ? file : search.exactFile(folder, "jsconfig.json");
    file = file != null ? file : nearest(folder.parent);
    nearest.put(folder, file);
    return file;
  }

  /** This project or one that it refers to. A broken one counts only if no other has the path. */
  private @Nullable Fact including(Fact file, String path, Set<Fact> seen) {
    if (!seen.add(file)) {
      return null;
    }
    ConfigLayers layers = layersOf(file);
    Project project = projectOf(file);
    if (project.selection == null) {
      project.selection = new FileSelection(layers);
    }
    if (project.selection.includes(path)) {
      return file;
    }
    SourceException broken = null;
    for (Setting reference : layers.references()) {
      try {
        Fact found = including(referenced(file.folder, reference), path, seen);
        if (found != null) {
          return found;
        }
      } catch (SourceException e) {
        broken = broken != null ? broken : e;
      }
    }
    if (broken != null) {
      throw broken;
    }
    return null;
  }

  private Fact referenced(Folder from, Setting reference) {
    Fact file = search.exactFile(from, reference.path());
    file = file != null ? file : search.exactFile(from, PathText.join(reference.path(), TSCONFIG));
    if (file == null) {
      throw reference.error("cannot find the project '" + reference.text() + "'");
    }
    return file;
  }

  private ConfigLayers layersOf(Fact file) {
    Project project = projectOf(file);
    if (project.error != null) {
      throw project.error;
    }
    return requireNonNull(project.layers);
  }

  private Project projectOf(Fact file) {
    Project project = projects.get(file);
    if (project == null) {
      project = new Project();
      projects.put(file, project);
      try {
        project.layers = read(file);
      } catch (SourceException e) {
        project.error = e;
      }
    }
    return project;
  }

  private ConfigLayers read(Fact file) {
    Source source = Source.decode(file.folder.nameOf(file.name), file.read());
    ConfigLayers layers = new ConfigLayers(source, file.folder.path);
    List<ConfigLayers> bases = new ArrayList<>();
    for (Setting name : layers.bases()) {
      Fact base = base(file.folder, name.path());
      if (base == null) {
        throw name.error("cannot find the configuration '" + name.text() + "'");
      }
      Project project = projectOf(base);
      if (project.layers == null && project.error == null) {
        throw name.error("these configurations extend each other in a cycle");
      }
      bases.add(layersOf(base));
    }
    layers.layOver(bases);
    return layers;
  }

  private @Nullable Fact base(Folder from, String name) {
    if (!Specifiers.isBare(name)) {
      return fileOrFolder(from, name);
    }
    for (Folder at = from; at != null; at = at.parent) {
      Folder modules = search.folder(at, Search.NODE_MODULES);
      Fact file = modules == null ? null : installed(modules, name);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  private @Nullable Fact installed(Folder modules, String name) {
    String packageName = Specifiers.packageName(name);
    Folder folder = search.folder(modules, packageName);
    PackageJson json = folder == null ? null : search.packageJson(folder);
    Fact file = null;
    if (folder != null && json != null) {
      String subpath = "." + name.substring(packageName.length());
      Object exports = json.value("exports");
      String target = subpath.equals(".") ? json.text("tsconfig") : "";
      if (exports != null) {
        SubpathMap.Match match = SubpathMap.exported(exports, subpath, CONDITIONS, false);
        boolean found =
            match.status() == SubpathMap.Status.FOUND && match.target().endsWith(".json");
        target = found ? match.target() : target;
      }
      file = target.isEmpty() ? null : fileOrFolder(folder, target);
    }
    return file != null ? file : fileOrFolder(modules, name);
  }

  private @Nullable Fact fileOrFolder(Folder from, String path) {
    Fact file = search.exactFile(from, path);
    file = file != null ? file : search.exactFile(from, path + ".json");
    return file != null ? file : search.exactFile(from, PathText.join(path, TSCONFIG));
  }
}
