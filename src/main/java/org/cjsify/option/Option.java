package org.cjsify.option;

import static org.cjsify.option.Type.LIST;
import static org.cjsify.option.Type.PAIRS;
import static org.cjsify.option.Type.PATH;
import static org.cjsify.option.Type.PATH_OR_SWITCH;
import static org.cjsify.option.Type.SWITCH;
import static org.cjsify.option.Type.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every option, declared once. Its flags, keys, check, default, help, schema entry, TypeScript
 * declaration and share of the cache's key all come from its {@link Row}.
 */
@SuppressWarnings("ImmutableEnumChecker") // A row does not change once its constant has it.
public enum Option {
  ENTRY_POINTS(
      new Row(LIST, "entryPoints entryPoint entries")
          .flags("", "ENTRY")
          .help(
              "Files, folders or quoted globs to start from, or - for standard input. Default: the main of package.json.")),
  OUTPUT(
      new Row(PATH, "output")
          .flags("-o --output", "FILE")
          .help("Write the bundle there. Default: standard output.")
          .form(Form.OUTPUT_FILE)),
  FORMAT(
      new Row(TEXT, "format")
          .flags("--format", "FORMAT")
          .help("umd writes a script for a page, CommonJS or AMD, and esm an ES module.")
          .choices("umd", "esm")
          .shapesUnits()),
  EXPORT(
      new Row(TEXT, "export")
          .flags("-x --export", "NAME")
          .help("Make the last entry's exports the global NAME, which may be dotted.")
          .form(Form.GLOBAL_NAME)),
  ROOT(
      new Row(PATH, "root")
          .flags("-r --root", "DIR")
          .help(
              "The base of unqualified requires, aliases and printed names. Default: the current folder.")),
  ALIASES(
      new Row(PAIRS, "aliases alias")
          .flags("-a --alias", "FROM:TO")
          .help("Replace a file, package or core module. With no TO, requiring it throws.")
          .form(Form.ALIAS)),
  HANDLERS(
      new Row(PAIRS, "handlers handler")
          .flags("-h --handler", "EXT:MODULE")
          .help("Compile files that end in EXT with a built-in handler or a Node module.")
          .form(Form.HANDLER)),
  MAP(
      new Row(SWITCH, "map")
          .flags("--map")
          .help("Write a source map beside each output, as OUTPUT.map.")
          .shapesUnits()),
  SOURCE_MAP(
      new Row(PATH_OR_SWITCH, "sourceMap sourceMapFile")
          .flags("-s --source-map --source-map-file", "FILE")
          .help("Write a source map there.")
          .form(Form.OUTPUT_FILE)
          .impliesForUnits(MAP)),
  INLINE_SOURCE_MAP(
      new Row(SWITCH, "inlineSourceMap")
          .flags("--inline-source-map")
          .help("Put the source map in the bundle, as a data URL.")
          .impliesForUnits(MAP)),
  INLINE_SOURCES(
      new Row(SWITCH, "inlineSources")
          .flags("--inline-sources")
          .help("Put the sources' text in the map.")
          .offInPowerbuild()
          .shapesUnits()),
  NPM_SOURCE_MAPS(
      new Row(SWITCH, "npmSourceMaps")
          .flags("--npm-source-maps")
          .help("Map the files in node_modules too.")
          .offInPowerbuild()
          .shapesUnits()),
  SOURCE_MAPPING_URL_ROOT(
      new Row(TEXT, "sourceMappingUrlRoot sourceMappingURLRoot")
          .flags("--source-mapping-url-root", "PREFIX")
          .help("Put PREFIX before the bundle's link to its map.")
          .form(Form.URL_PREFIX)),
  MINIFY(new Row(SWITCH, "minify").flags("-m --minify").help("Minify quickly.").shapesUnits()),
  COMPRESS(
      new Row(SWITCH, "compress")
          .flags("-c --compress")
          .help("Minify, then optimise with Closure Compiler. Slow.")
          .shapesUnits()
          .impliesForUnits(MINIFY)),
  TARGET(
      new Row(TEXT, "target")
          .flags("--target", "LEVEL")
          .help("es5 lowers newer syntax with Closure Compiler, and esnext keeps it.")
          .choices("esnext", "es5")
          .shapesUnits()),
  WATCH(
      new Row(SWITCH, "watch")
          .flags("-w --watch")
          .help("Build again whenever an input changes.")
          .notInNodeApi()),
  SERVE(
      new Row(SWITCH, "serve")
          .flags("--serve")
          .help("Watch, serve the site from memory, and reload its open pages.")
          .notInNodeApi()),
  PORT(
      new Row(TEXT, "port")
          .flags("--port", "N")
          .help("Serve on this port; 0 takes any. Default: 8000, or the next that is free.")
          .form(Form.PORT)
          .notInNodeApi()),
  HOST(
      new Row(TEXT, "host")
          .flags("--host", "NAME")
          .help("Serve on this name or address; 0.0.0.0 lets other machines in.")
          .byDefault("localhost")
          .notInNodeApi()),
  PROXY(
      new Row(PAIRS, "proxy proxies")
          .flags("--proxy", "[/PREFIX=]URL")
          .help("Pass the requests that the site has no file for on to a back end.")
          .form(Form.PROXY)
          .notInNodeApi()),
  CACHE_PATH(
      new Row(PATH, "cachePath")
          .flags("--cache-path", "FILE")
          .help("Keep the cache there.")
          .form(Form.OUTPUT_FILE)
          .byDefault(".powerbuild-cache~")),
  DISABLE_DISK_CACHE(
      new Row(SWITCH, "disableDiskCache")
          .flags("--disable-disk-cache")
          .help("Neither read nor write a cache file.")),
  DEPS(
      new Row(SWITCH, "deps")
          .flags("--deps")
          .help("Write nothing; list the files that would be bundled.")),
  WHY(
      new Row(PATH, "why")
          .flags("--why", "FILE")
          .help("Write nothing; print the shortest chain of requires from an entry to FILE.")),
  ANALYZE(
      new Row(PATH, "analyze")
          .flags("--analyze", "FILE")
          .help("Also write a report of what fills the bundle: HTML or JSON, as FILE's name ends.")
          .form(Form.REPORT_FILE)
          .notInNodeApi()),
  BROWSERIFY(
      new Row(SWITCH, "browserify")
          .help("With false, packages and core modules are left to the host's require.")
          .byDefault(true)),
  NODE(
      new Row(SWITCH, "node")
          .flags("--node")
          .help("Supply Node's globals and core modules to the code that uses them.")
          .byDefault(BROWSERIFY)
          .shapesUnits()),
  IGNORE_MISSING(
      new Row(SWITCH, "ignoreMissing")
          .flags("--ignore-missing")
          .help("Let a require that resolves to nothing warn and give null.")),
  DEFINES(
      new Row(PAIRS, "defines define")
          .flags("--define", "NAME=JS")
          .help("Replace each read of a free, possibly dotted, name with a literal.")
          .form(Form.DEFINE)
          .shapesUnits()),
  EXTERNALS(
      new Row(PAIRS, "externals external")
          .flags("--external", "NAME[=GLOBAL]")
          .help("Leave a package to the host: its require, an AMD dependency, or a global.")
          .form(Form.EXTERNAL)),
  IGNORES(
      new Row(LIST, "ignores ignore")
          .flags("--ignore", "NAME")
          .help("Replace a package or file with an empty object.")),
  PACKAGES(
      new Row(LIST, "packages")
          .flags("--packages", "PATH")
          .help("Use the npm packages in WebJars and mvnpm jars: a jar, a folder or a class path.")
          .form(Form.CLASS_PATH)),
  INCLUDES(
      new Row(Type.INCLUDES, "includes include")
          .flags("--include", "FILE[,alias=NAME][,exported=GLOBAL]")
          .help("Run a plain script before the entries. require(NAME) gives its GLOBAL.")),
  ADDITIONAL_DEPENDENCIES(
      new Row(LIST, "additionalDependencies additionalDependency")
          .flags("--additional-dependency", "GLOB")
          .help("Bundle these files too, without running them, for computed requires.")
          .shapesUnits()),
  GLOBAL_ALIASES(
      new Row(LIST, "globalAliases globalAlias")
          .flags("--global-alias", "NAME")
          .help("Another global for the same exports.")
          .form(Form.GLOBAL_NAME)),
  AMD_ID(new Row(TEXT, "amdId moduleId").flags("--amd-id", "ID").help("Name the AMD module.")),
  AMD(
      new Row(SWITCH, "amd")
          .flags("--amd")
          .help("Name the AMD module as --export names the global, unless --amd-id is given.")),
  OUT_DIR(
      new Row(PATH, "outDir")
          .flags("--out-dir", "DIR")
          .help("Make no bundle: compile each given file alone into DIR.")
          .notInNodeApi()),
  SITE(
      new Row(PATH, "site")
          .flags("--site", "DIR")
          .help("Build pages, scripts and styles into DIR, split into chunks, for a web server.")),
  BASE(
      new Row(TEXT, "base")
          .flags("--base", "URL")
          .help("Where a site is served. With ./ it works under any path.")
          .form(Form.BASE_URL)
          .byDefault("/")
          .shapesUnits()),
  PUBLIC(
      new Row(PATH, "public publicDir")
          .flags("--public", "DIR")
          .help("Copy the files of DIR into a site as they are. Default: public in the root.")),
  MANIFEST(
      new Row(PATH, "manifest")
          .flags("--manifest", "FILE")
          .help("Write Vite's manifest of a site there, and put hashes in the entries' names.")
          .form(Form.OUTPUT_FILE)),
  CONFIG(
      new Row(PATH, "config")
          .flags("--config", "FILE")
          .help("Read options and targets from a JSON file.")
          .notConfigurable()),
  ONLY(
      new Row(LIST, "only")
          .flags("--only", "TARGET")
          .help("Build only this target of the configuration.")
          .notConfigurable()
          .declaredAs("string | string[]")),
  TRUE_DOGE(
      new Row(SWITCH, "trueDoge")
          .flags("--true-doge")
          .help("Let three spaces separate dogescript statements.")),
  VERBOSE(
      new Row(SWITCH, "verbose")
          .flags("-v --verbose")
          .help("Name each compiled file, then sum up, on standard error.")),
  MAIN(
      new Row(PATH, "main")
          .help("The entry that runs last and is exported. Default: the main of package.json.")),
  SRC(new Row(LIST, "src").help("Files, folders or globs that are entries ahead of main.")),
  SRC_BASE(
      new Row(PATH, "src_base srcBase")
          .help("The folder of src and main, and the default root of a directory build.")),
  DEST(
      new Row(PATH, "dest")
          .help("The bundle if it ends in .js, and otherwise the folder of a directory build.")
          .notInNodeApi());

  final Row row;

  Option(Row row) {
    this.row = row;
  }

  /** Its spellings on the command line, with their dashes; none if it is only a key. */
  public List<String> flags() {
    return row.flags.isEmpty() ? List.of() : List.of(row.flags.split(" ", -1));
  }

  /** What messages call it on the command line. It must have a flag. */
  public String longFlag() {
    List<String> flags = flags();
    return flags.get(flags.get(0).startsWith("--") ? 0 : 1);
  }

  /** Its spellings in a configuration or an API, the usual one first. */
  public List<String> keys() {
    return List.of(row.keys.split(" ", -1));
  }

  public Type type() {
    return row.type;
  }

  /** What the help calls its value. */
  public String label() {
    return row.label;
  }

  /** What it does, and its default if the table has one. */
  public String help() {
    Object value = row.byDefault instanceof Option other ? other.row.byDefault : row.byDefault;
    if (row.offInPowerbuild) {
      value = "on for cjsify, off for powerbuild";
    } else if (value instanceof Boolean on) {
      value = on ? "on" : "off";
    }
    return value == null ? row.help : row.help + " Default: " + value + ".";
  }

  public boolean isConfigurable() {
    return row.configurable;
  }

  public static @Nullable Option ofFlag(String flag) {
    for (Option option : values()) {
      if (hasWord(option.row.flags, flag)) {
        return option;
      }
    }
    return null;
  }

  public static @Nullable Option ofKey(String key) {
    for (Option option : values()) {
      if (hasWord(option.row.keys, key)) {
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
