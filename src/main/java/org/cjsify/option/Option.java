package org.cjsify.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every option, declared once for the command line, the configuration, its schema and the APIs. A
 * row holds the command line's flags, the keys (the usual one first), the type, the name of the
 * value in the help, and the help.
 */
public enum Option {
  ENTRY_POINTS(
      "",
      "entryPoints entryPoint entries",
      Type.LIST,
      "ENTRY",
      "Files, folders or quoted globs to start from, or - for standard input. Default: the main of package.json."),
  OUTPUT(
      "-o --output",
      "output",
      Type.PATH,
      "FILE",
      "Write the bundle there. Default: standard output."),
  EXPORT(
      "-x --export",
      "export",
      Type.TEXT,
      "NAME",
      "Make the last entry's exports the global NAME, which may be dotted."),
  ROOT(
      "-r --root",
      "root",
      Type.PATH,
      "DIR",
      "The base of unqualified requires, aliases and printed names. Default: the current folder."),
  ALIASES(
      "-a --alias",
      "aliases alias",
      Type.PAIRS,
      "FROM:TO",
      "Replace a file, package or core module. With no TO, requiring it throws."),
  HANDLERS(
      "-h --handler",
      "handlers handler",
      Type.PAIRS,
      "EXT:MODULE",
      "Compile files that end in EXT with a built-in handler or a Node module."),
  SOURCE_MAP(
      "-s --source-map --source-map-file",
      "sourceMap sourceMapFile",
      Type.PATH_OR_SWITCH,
      "FILE",
      "Write a source map there."),
  MAP("--map", "map", Type.SWITCH, "", "Write a source map beside each output, as OUTPUT.map."),
  INLINE_SOURCE_MAP(
      "--inline-source-map",
      "inlineSourceMap",
      Type.SWITCH,
      "",
      "Put the source map in the bundle, as a data URL."),
  INLINE_SOURCES(
      "--inline-sources",
      "inlineSources",
      Type.SWITCH,
      "",
      "Put the sources' text in the map. Default: on for cjsify, off for powerbuild."),
  NPM_SOURCE_MAPS(
      "--npm-source-maps",
      "npmSourceMaps",
      Type.SWITCH,
      "",
      "Map the files in node_modules too. Default: on for cjsify, off for powerbuild."),
  SOURCE_MAPPING_URL_ROOT(
      "--source-mapping-url-root",
      "sourceMappingUrlRoot sourceMappingURLRoot",
      Type.TEXT,
      "PREFIX",
      "Put PREFIX before the bundle's link to its map."),
  MINIFY("-m --minify", "minify", Type.SWITCH, "", "Minify quickly."),
  COMPRESS(
      "-c --compress",
      "compress",
      Type.SWITCH,
      "",
      "Minify, then optimise with Closure Compiler. Slow."),
  TARGET(
      "--target",
      "target",
      Type.TEXT,
      "LEVEL",
      "es5 lowers newer syntax with Closure Compiler. Default: esnext, which keeps it."),
  WATCH("-w --watch", "watch", Type.SWITCH, "", "Build again whenever an input changes."),
  CACHE_PATH(
      "--cache-path",
      "cachePath",
      Type.PATH,
      "FILE",
      "Keep the cache there. Default: .powerbuild-cache~ in the current folder."),
  DISABLE_DISK_CACHE(
      "--disable-disk-cache",
      "disableDiskCache",
      Type.SWITCH,
      "",
      "Neither read nor write a cache file."),
  DEPS("--deps", "deps", Type.SWITCH, "", "Write nothing; list the files that would be bundled."),
  WHY(
      "--why",
      "why",
      Type.PATH,
      "FILE",
      "Write nothing; print the shortest chain of requires from an entry to FILE."),
  ANALYZE(
      "--analyze",
      "analyze",
      Type.PATH,
      "FILE",
      "Also write a report of what fills the bundle: HTML or JSON, as FILE's name ends."),
  NODE(
      "--node",
      "node",
      Type.SWITCH,
      "",
      "Supply Node's globals and core modules to the code that uses them. Default: on."),
  IGNORE_MISSING(
      "--ignore-missing",
      "ignoreMissing",
      Type.SWITCH,
      "",
      "Let a require that resolves to nothing warn and give null."),
  DEFINES(
      "--define",
      "defines define",
      Type.PAIRS,
      "NAME=JS",
      "Replace each read of a free, possibly dotted, name with a literal."),
  EXTERNALS(
      "--external",
      "externals external",
      Type.PAIRS,
      "NAME[=GLOBAL]",
      "Leave a package to the host: its require, an AMD dependency, or a global."),
  IGNORES(
      "--ignore",
      "ignores ignore",
      Type.LIST,
      "NAME",
      "Replace a package or file with an empty object."),
  INCLUDES(
      "--include",
      "includes include",
      Type.INCLUDES,
      "FILE[,alias=NAME][,exported=GLOBAL]",
      "Run a plain script before the entries. require(NAME) gives its GLOBAL."),
  ADDITIONAL_DEPENDENCIES(
      "--additional-dependency",
      "additionalDependencies additionalDependency",
      Type.LIST,
      "GLOB",
      "Bundle these files too, without running them, for computed requires."),
  GLOBAL_ALIASES(
      "--global-alias",
      "globalAliases globalAlias",
      Type.LIST,
      "NAME",
      "Another global for the same exports."),
  AMD_ID("--amd-id", "amdId moduleId", Type.TEXT, "ID", "Name the AMD module."),
  OUT_DIR(
      "--out-dir",
      "outDir",
      Type.PATH,
      "DIR",
      "Make no bundle: compile each given file alone into DIR."),
  CONFIG("--config", "config", Type.PATH, "FILE", "Read options and targets from a JSON file."),
  ONLY("--only", "only", Type.LIST, "TARGET", "Build only this target of the configuration."),
  TRUE_DOGE(
      "--true-doge",
      "trueDoge",
      Type.SWITCH,
      "",
      "Let three spaces separate dogescript statements."),
  VERBOSE(
      "-v --verbose",
      "verbose",
      Type.SWITCH,
      "",
      "Name each compiled file, then sum up, on standard error."),
  MAIN(
      "",
      "main",
      Type.PATH,
      "",
      "The entry that runs last and is exported. Default: the main of package.json."),
  SRC("", "src", Type.LIST, "", "Files, folders or globs that are entries ahead of main."),
  DEST(
      "",
      "dest",
      Type.PATH,
      "",
      "The bundle if it ends in .js, and otherwise the folder of a directory build."),
  BROWSERIFY(
      "",
      "browserify",
      Type.SWITCH,
      "",
      "With false, packages and core modules are left to the host's require. Default: true.");

  private final String flags;
  private final String keys;
  private final Type type;
  private final String label;
  private final String help;

  Option(String flags, String keys, Type type, String label, String help) {
    this.flags = flags;
    this.keys = keys;
    this.type = type;
    this.label = label;
    this.help = help;
  }

  /** Its spellings on the command line, with their dashes; none if it is only a key. */
  public List<String> flags() {
    return flags.isEmpty() ? List.of() : List.of(flags.split(" ", -1));
  }

  /** Its spellings in a configuration or an API. */
  public List<String> keys() {
    return List.of(keys.split(" ", -1));
  }

  public Type type() {
    return type;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** Whether a configuration may hold it: all but the two that choose a configuration. */
  public boolean isConfigurable() {
    return this != CONFIG && this != ONLY;
  }

  public static @Nullable Option ofFlag(String flag) {
    for (Option option : values()) {
      if (hasWord(option.flags, flag)) {
        return option;
      }
    }
    return null;
  }

  public static @Nullable Option ofKey(String key) {
    for (Option option : values()) {
      if (hasWord(option.keys, key)) {
        return option;
      }
    }
    return null;
  }

  /** What to say about a key that no option has. */
  public static String unknownKey(String key) {
    List<String> known = new ArrayList<>();
    for (Option option : values()) {
      known.addAll(option.keys());
    }
    return "unknown option \"" + key + "\"" + Spelling.suggest(key, known);
  }

  private static boolean hasWord(String words, String word) {
    return !word.isEmpty()
        && word.indexOf(' ') < 0
        && words.contains(word)
        && (" " + words + " ").contains(" " + word + " ");
  }
}
