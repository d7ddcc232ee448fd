package org.cjsify.build;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.graph.WalkOptions;
import org.cjsify.js.module.ExportName;
import org.cjsify.lang.Handlers;
import org.cjsify.link.format.LinkOptions;
import org.cjsify.link.splice.MapOptions;
import org.cjsify.option.Conflicts;
import org.cjsify.option.Include;
import org.cjsify.option.Option;
import org.cjsify.option.Settings;
import org.cjsify.source.Diagnostic;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.UnitOptions;
import org.jspecify.annotations.Nullable;

/** One target's options with defaults filled in and paths absolute, as each stage takes them. */
final class Plan {
  /** What a bundle that has no file is taken to be called, when its map needs a name. */
  private static final String NAMELESS_BUNDLE = "bundle.js";

  final BuildOptions options;
  final Settings settings;
  private final UnitOptions unit;
  final Path cwd;

  /** The configuration's folder, or without one the working folder. */
  final Path home;

  final Path root;

  /** The root as it was named, which may lead through links. */
  final Path givenRoot;

  final @Nullable Path output;
  final @Nullable Path outDir;

  /** The folder of a site; null for any other target, and for a site that is only served. */
  final @Nullable Path site;

  /** Null unless the target is a site. */
  final @Nullable EnvFiles envFiles;

  /** Throws {@link WrongOptions} for options that contradict each other. */
  Plan(BuildOptions options) {
    this.options = options;
    Settings asked = options.settings.withServedBase();
    this.settings = options.powerbuild ? asked.withPowerbuildDefaults() : asked;
    this.cwd = RealPaths.folder(options.workingFolder);
    this.home = options.configuration == null ? cwd : options.configuration.resolveSibling("");
    Path given = path(Option.ROOT);
    if (given == null && settings.has(Option.OUT_DIR)) {
      given = path(Option.SRC_BASE);
    }
    this.givenRoot = given == null ? home : given;
    this.root = givenRoot.equals(cwd) ? cwd : RealPaths.folder(givenRoot);
    this.output = "-".equals(settings.text(Option.OUTPUT)) ? null : path(Option.OUTPUT);
    this.outDir = path(Option.OUT_DIR);
    this.site = path(Option.SITE);
    UnitOptions own = UnitOptions.of(settings, options.environment);
    this.envFiles =
        settings.isSite() ? new EnvFiles(root, own.modeName(), options.environment) : null;
    this.unit = envFiles == null ? own : own.withMetaEnv(envFiles.variables);
    checkConflicts();
  }

  private void checkConflicts() {
    if (settings.list(Option.ENTRY_POINTS).contains("-") && options.standardInput == null) {
      throw wrongCall("the entry - needs standard input, and none was given");
    }
    String conflict = Conflicts.in(settings);
    if (conflict != null) {
      throw wrongCall(conflict);
    }
  }

  /** Throws {@link WrongOptions} unless this target can be built in this way. */
  void checkFor(BuildRun.Mode mode, boolean hasStream, boolean hasSiblings) {
    boolean hasFile = output != null || outDir != null || settings.isSite();
    if (mode == BuildRun.Mode.IN_MEMORY && outDir != null) {
      throw wrongCall("a directory build makes no bundle: use build()");
    }
    if (mode == BuildRun.Mode.IN_MEMORY && settings.isSite() && !isListing()) {
      throw wrongCall("a site is more than one bundle: use build()");
    }
    if (mode.watches && isListing()) {
      String flag = isOn(Option.SERVE) ? "--serve" : "--watch";
      throw wrongCall(flag + " cannot be used with --deps or --why");
    }
    if (mode == BuildRun.Mode.WATCH && !hasFile) {
      boolean configured = options.configuration != null;
      throw wrongCall(
          configured ? "--watch needs an output" : "--watch needs --output, --out-dir or --config");
    }
    if (mode == BuildRun.Mode.WRITE && !hasFile && !isListing()) {
      if (!hasStream || hasSiblings) {
        throw wrongCall("there is nowhere to write the bundle: give an output");
      }
      if (isOn(Option.MAP) && !settings.has(Option.SOURCE_MAP)) {
        throw wrongCall("--map needs --output; or name the map with --source-map");
      }
    }
    if (!Entries.areGiven(this)) {
      throw wrongCall("no entry is given, and there is no package.json to name one");
    }
  }

  private WrongOptions wrongCall(String problem) {
    String name = options.name;
    return new WrongOptions(name.isEmpty() ? problem : "target \"" + name + "\": " + problem);
  }

  boolean isOn(Option option) {
    return settings.isOn(option);
  }

  /** Whether the result is a list of files, and nothing is written. */
  boolean isListing() {
    return isOn(Option.DEPS) || settings.has(Option.WHY);
  }

  boolean lowersToEs5() {
    return unit.es5();
  }

  private boolean bundlesPackages() {
    return isOn(Option.BROWSERIFY);
  }

  /** Where the option's relative paths start. */
  Path folder(Option option) {
    return settings.folder(option, cwd);
  }

  /** The folders in which the files that an option names are looked for, in order. */
  List<Path> bases(Option option) {
    Path own = folder(option);
    if (option == Option.ENTRY_POINTS && !givenRoot.equals(own)) {
      return List.of(own, givenRoot);
    }
    Path sources = option == Option.SRC || option == Option.MAIN ? path(Option.SRC_BASE) : null;
    return sources == null ? List.of(own) : List.of(sources, own);
  }

  @Nullable Path path(Option option) {
    String given = settings.text(option);
    return given == null ? null : resolve(option, given);
  }

  Path resolve(Option option, String given) {
    return resolveIn(folder(option), given);
  }

  /**
   * An absolute path that keeps the user's links where it stays inside the project, as URLs will.
   * Any other way to the project would put the names of this machine's folders into a map.
   */
  static Path resolveIn(Path folder, String given) {
    Path path = folder.resolve(given);
    boolean inside = path.startsWith(folder) && !given.contains("..");
    return inside ? path.normalize() : RealPaths.inRealFolder(path);
  }

  /** What the names of built files start from. */
  Path outputFolder() {
    if (outDir != null) {
      return outDir;
    }
    if (settings.isSite()) {
      return site == null ? root : site;
    }
    return output == null ? cwd : output.resolveSibling("");
  }

  /** Where a site's public files are, if it has any. */
  Path publicFolder() {
    Path given = path(Option.PUBLIC);
    return given == null ? root.resolve("public") : given;
  }

  String outputName(Path file) {
    return PathText.relative(outputFolder(), file);
  }

  /** Where the built file of this name is written. */
  Path outputPath(String name) {
    return outputFolder().resolve(name).normalize();
  }

  /** The index of the disk cache, or null if there is to be none. */
  @Nullable Path cacheFile() {
    Path file = isOn(Option.DISABLE_DISK_CACHE) ? null : path(Option.CACHE_PATH);
    return file == null ? null : RealPaths.inRealFolder(file);
  }

  /** The file that holds the map of {@code script}, or null if there is none. */
  @Nullable Path mapFile(@Nullable Path script) {
    Path given = path(Option.SOURCE_MAP);
    if (given != null || !isOn(Option.MAP)) {
      return given;
    }
    Path named = script == null ? cwd.resolve(NAMELESS_BUNDLE) : script;
    return named.resolveSibling(named.getFileName() + ".map");
  }

  /** Where the styles of the bundle's scripts go: {@code out.css} for {@code out.js}. */
  @Nullable Path styleFile() {
    if (output == null) {
      return null;
    }
    String name = String.valueOf(output.getFileName());
    int dot = name.lastIndexOf('.');
    return output.resolveSibling((dot > 0 ? name.substring(0, dot) : name) + ".css");
  }

  /** The map of those styles, which lies beside the script's map. */
  @Nullable Path styleMapFile() {
    Path styles = styleFile();
    Path map = mapFile(output);
    return styles == null || map == null ? null : map.resolveSibling(styles.getFileName() + ".map");
  }

  /** How {@code script} is mapped; with null, a bundle in the working folder. */
  @Nullable MapOptions mapOptions(@Nullable Path script) {
    return mapOptions(script, mapFile(script));
  }

  /** With no {@code map}, it is held inline. */
  @Nullable MapOptions mapOptions(@Nullable Path script, @Nullable Path map) {
    if (!unit.sourceMap()) {
      return null;
    }
    String file = script == null ? null : String.valueOf(script.getFileName());
    Path scriptFolder = script == null ? cwd : script.resolveSibling("");
    String name = map == null ? "" : outputName(map);
    if (map == null || isOn(Option.INLINE_SOURCE_MAP)) {
      return new MapOptions(file, name, PathText.relative(scriptFolder, root), null);
    }
    String prefix = settings.text(Option.SOURCE_MAPPING_URL_ROOT);
    String url = Urls.escape(PathText.relative(scriptFolder, map));
    if (prefix != null && !prefix.isEmpty()) {
      url = Urls.escapeUrl(prefix) + url;
    }
    return new MapOptions(file, name, PathText.relative(map.resolveSibling(""), root), url);
  }

  Handlers newHandlers() {
    return new Handlers(
        settings.pairs(Option.HANDLERS),
        options.handlers,
        isOn(Option.TRUE_DOGE),
        folder(Option.HANDLERS),
        root);
  }

  UnitOptions unitOptions() {
    return unit;
  }

  WalkOptions walkOptions(Handlers handlers) {
    List<WalkOptions.Include> includes = new ArrayList<>();
    for (Include include : settings.includes()) {
      Path file = resolve(Option.INCLUDES, include.path());
      includes.add(new WalkOptions.Include(file, include.alias(), include.exported()));
    }
    return new WalkOptions(
        root,
        options.standardInput == null ? folder(Option.IGNORES) : cwd,
        settings.pairs(Option.ALIASES),
        bundlesPackages() ? settings.pairs(Option.EXTERNALS) : Map.of(),
        bundlesPackages() ? settings.list(Option.IGNORES) : List.of(),
        includes,
        nodePath(),
        jars(),
        bundlesPackages(),
        isOn(Option.IGNORE_MISSING),
        unitOptions(),
        handlers,
        realOutputs());
  }

  private Set<Path> realOutputs() {
    Set<Path> outputs = new HashSet<>();
    for (Path file :
        Arrays.asList(
            output,
            outDir,
            site,
            path(Option.MANIFEST),
            mapFile(output),
            styleFile(),
            styleMapFile(),
            path(Option.ANALYZE),
            cacheFile())) {
      if (file != null) {
        outputs.add(RealPaths.of(file));
      }
    }
    return outputs;
  }

  /** The jars, and folders of jars, whose packages are offered, in order. */
  List<Path> jars() {
    List<Path> jars = new ArrayList<>();
    for (String classPath : settings.list(Option.PACKAGES)) {
      for (String given : classPath.split(File.pathSeparator, -1)) {
        if (!given.isEmpty()) {
          // On a class path, lib/* stands for the jars in lib.
          int end = given.length() - (given.endsWith("*") ? 1 : 0);
          jars.add(resolve(Option.PACKAGES, given.substring(0, end)));
        }
      }
    }
    jars.addAll(options.dependencies);
    return bundlesPackages() && outDir == null ? jars : List.of();
  }

  private List<Path> nodePath() {
    List<Path> folders = new ArrayList<>();
    String variable = options.environment.getOrDefault("NODE_PATH", "");
    for (String folder : variable.split(File.pathSeparator, -1)) {
      try {
        if (!folder.isEmpty()) {
          folders.add(cwd.resolve(folder).normalize());
        }
      } catch (InvalidPathException expected) {
        // As in Node, a folder that cannot exist holds no module.
      }
    }
    return folders;
  }

  LinkOptions linkOptions(Handlers handlers) {
    List<String> names = new ArrayList<>(settings.list(Option.GLOBAL_ALIASES));
    String export = settings.text(Option.EXPORT);
    if (export != null) {
      names.add(0, export);
    }
    List<List<String>> exports = new ArrayList<>();
    for (String name : names) {
      List<String> keys = ExportName.parse(name);
      if (keys != null) {
        exports.add(keys);
      }
    }
    String amdId = settings.text(Option.AMD_ID);
    if (amdId == null && isOn(Option.AMD)) {
      amdId = export;
    }
    return new LinkOptions(
        output == null ? "" : outputName(output),
        exports,
        amdId,
        unit.esm(),
        unit.es5(),
        unit.node(),
        unit.minify(),
        handlers.extensions(),
        mapOptions(output));
  }

  /** A path as the user sees it: from the working folder. */
  String show(Path path) {
    String name = PathText.relative(cwd, path);
    return name.isEmpty() ? "." : name;
  }

  Diagnostic error(Path file, String problem) {
    return Diagnostic.error(show(file), problem);
  }

  /** A stage's diagnostic, whose file is named from the root, as the user sees it. */
  Diagnostic message(Diagnostic diagnostic) {
    String file = diagnostic.file();
    if (file == null || BuiltIns.isName(file) || root.equals(cwd)) {
      return diagnostic;
    }
    try {
      return diagnostic.withFile(show(root.resolve(file).normalize()));
    } catch (InvalidPathException e) {
      return diagnostic;
    }
  }
}
