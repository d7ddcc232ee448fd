package org.cjsify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.build.BuildOptions;
import org.cjsify.build.WrongOptions;
import org.cjsify.handler.Handler;
import org.cjsify.option.BadValue;
import org.cjsify.option.Option;
import org.jspecify.annotations.Nullable;

/** What to build, and how. Immutable; {@link #builder()} makes one. */
public final class Options {
  final BuildOptions values;

  private Options(BuildOptions values) {
    this.values = values;
  }

  /** A builder with the defaults of the {@code cjsify} command. */
  public static Builder builder() {
    return new Builder(new BuildOptions());
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    return new Builder(values.copy());
  }

  /** These options, or those of a target that their configuration declares. */
  Options orTarget(BuildOptions target) {
    return target.equals(values) ? this : new Options(target);
  }

  /**
   * The options of each chosen target of the configuration, which is read now. With no
   * configuration, these options alone.
   *
   * @throws OptionException if the configuration cannot be read or is wrong
   */
  public List<Options> targets() {
    try {
      List<Options> targets = new ArrayList<>();
      for (BuildOptions target : values.targets()) {
        targets.add(orTarget(target));
      }
      return targets;
    } catch (WrongOptions e) {
      throw new OptionException(e);
    }
  }

  /** The name of the configuration's target that these options describe, or the empty text. */
  public String name() {
    return values.name;
  }

  /**
   * Whether the switch with this key, such as {@code verbose} or {@code watch}, was turned on. The
   * bundler itself ignores those two: they are for the program that calls it.
   */
  public boolean isOn(String key) {
    Option option = option(key);
    return values.settings.has(option) && values.settings.isOn(option);
  }

  private static Option option(String key) {
    Option option = Option.ofKey(key);
    if (option == null) {
      throw new OptionException(Option.unknownKey(key));
    }
    return option;
  }

  /**
   * Gathers options. Relative paths start at the {@linkplain #workingFolder working folder}. A
   * wrong value throws {@link OptionException} at once.
   */
  public static final class Builder {
    private final BuildOptions values;

    private Builder(BuildOptions values) {
      this.values = values;
    }

    /**
     * Replaces the option that has this key in a configuration file. The value is JSON-like: a
     * {@code String} (or {@code Path} or {@code File}), {@code Boolean}, {@code Number}, {@code
     * Collection} or {@code Map}. Null restores the default.
     */
    public Builder set(String key, @Nullable Object value) {
      try {
        values.settings.set(option(key), value);
      } catch (BadValue e) {
        throw new OptionException(key + " " + e.getMessage());
      }
      return this;
    }

    private Builder set(Option option, Object value) {
      return set(option.keys().get(0), value);
    }

    private Builder add(Option option, Object value) {
      try {
        values.settings.add(option, value);
      } catch (BadValue e) {
        throw new OptionException(option.keys().get(0) + " " + e.getMessage());
      }
      return this;
    }

    /** Takes the defaults of {@code powerbuild}: no sources and no packages in a map. */
    public Builder powerbuildDefaults() {
      values.powerbuild = true;
      return this;
    }

    /** What stands for the current folder. By default, the process's own. */
    public Builder workingFolder(Path folder) {
      values.workingFolder = folder;
      return this;
    }

    /**
     * Where {@code NODE_ENV}, {@code NODE_PATH} and a site's variables are read. By default, the
     * process's own.
     */
    public Builder environment(Map<String, String> variables) {
      values.environment = new HashMap<>(variables);
      return this;
    }

    /** The JavaScript of the entry {@code -}, as it would be saved in a file. */
    public Builder standardInput(byte[] content) {
      values.standardInput = content.clone();
      return this;
    }

    /** Adds a file, folder or glob to start from; {@code -} is {@link #standardInput}. */
    public Builder entry(String pattern) {
      return add(Option.ENTRY_POINTS, pattern);
    }

    /** Where the bundle is written, and from where its map is linked. */
    public Builder output(Path file) {
      return set(Option.OUTPUT, file);
    }

    /** Makes no bundle: each entry is compiled alone into this folder. */
    public Builder outDir(Path folder) {
      return set(Option.OUT_DIR, folder);
    }

    /** Builds a site into this folder: pages, scripts split into chunks, styles and assets. */
    public Builder site(Path folder) {
      return set(Option.SITE, folder);
    }

    /** Where the site is served, such as {@code /shop/}. With {@code ./} it works anywhere. */
    public Builder base(String url) {
      return set(Option.BASE, url);
    }

    /** The folder whose files are copied into the site as they are. */
    public Builder publicDir(Path folder) {
      return set(Option.PUBLIC, folder);
    }

    /** Where the site's manifest is written, in Vite's format. */
    public Builder manifest(Path file) {
      return set(Option.MANIFEST, file);
    }

    /** The port for {@link Bundler#serve}; 0 takes any. By default 8000, or the next free one. */
    public Builder port(int port) {
      return set(Option.PORT, port);
    }

    /** The name or address for {@link Bundler#serve}. By default, the loopback address. */
    public Builder host(String name) {
      return set(Option.HOST, name);
    }

    /** Has the server pass what the site has no file for on to the back end at {@code url}. */
    public Builder proxy(String url) {
      return add(Option.PROXY, url);
    }

    /** As {@link #proxy(String)}, for the paths below a prefix such as {@code /api}. */
    public Builder proxy(String prefix, String url) {
      return add(Option.PROXY, Map.of(prefix, url));
    }

    /** {@code umd} writes a script for a page, CommonJS or AMD, and {@code esm} an ES module. */
    public Builder format(String format) {
      return set(Option.FORMAT, format);
    }

    /** The global that gets the last entry's exports, such as {@code App.Todos}. */
    public Builder export(String name) {
      return set(Option.EXPORT, name);
    }

    /** Adds another global for the same exports. */
    public Builder globalAlias(String name) {
      return add(Option.GLOBAL_ALIASES, name);
    }

    /** Names the AMD module. */
    public Builder amdId(String id) {
      return set(Option.AMD_ID, id);
    }

    /** The base of unqualified requires, aliases and names. */
    public Builder root(Path folder) {
      return set(Option.ROOT, folder);
    }

    /** Replaces a file, package or core module. With an empty {@code to}, requiring it throws. */
    public Builder alias(String from, String to) {
      return add(Option.ALIASES, Map.of(from, to));
    }

    /** Compiles files with this extension by a built-in handler or a Node module. */
    public Builder handler(String extension, String module) {
      return add(Option.HANDLERS, Map.of(extension, module));
    }

    /** Compiles files with this extension, whose dot is optional, by {@code handler}. */
    public Builder handler(String extension, Handler handler) {
      values.handlers.put(extension.startsWith(".") ? extension : "." + extension, handler);
      return this;
    }

    /** Makes a source map that lives in this file. */
    public Builder sourceMap(Path file) {
      return set(Option.SOURCE_MAP, file);
    }

    /** Makes a source map beside each output. */
    public Builder map(boolean on) {
      return set(Option.MAP, on);
    }

    /** Puts the source map in the code, as a data URL. */
    public Builder inlineSourceMap(boolean on) {
      return set(Option.INLINE_SOURCE_MAP, on);
    }

    /** Puts the sources' text in the map. */
    public Builder inlineSources(boolean on) {
      return set(Option.INLINE_SOURCES, on);
    }

    /** Maps the files in {@code node_modules} too. */
    public Builder npmSourceMaps(boolean on) {
      return set(Option.NPM_SOURCE_MAPS, on);
    }

    /** What stands before the link to the map. */
    public Builder sourceMappingUrlRoot(String prefix) {
      return set(Option.SOURCE_MAPPING_URL_ROOT, prefix);
    }

    /** Minifies quickly. */
    public Builder minify(boolean on) {
      return set(Option.MINIFY, on);
    }

    /** Minifies, then optimises with Closure Compiler. */
    public Builder compress(boolean on) {
      return set(Option.COMPRESS, on);
    }

    /** {@code es5} lowers newer syntax, and {@code esnext} keeps it. */
    public Builder target(String level) {
      return set(Option.TARGET, level);
    }

    /** Where the cache is kept. */
    public Builder cachePath(Path file) {
      return set(Option.CACHE_PATH, file);
    }

    /** Keeps the cache in memory alone. */
    public Builder disableDiskCache(boolean on) {
      return set(Option.DISABLE_DISK_CACHE, on);
    }

    /** Also writes a report of what fills the bundle, as {@code .html} or {@code .json}. */
    public Builder analyze(Path file) {
      return set(Option.ANALYZE, file);
    }

    /** Whether Node's globals and core modules are supplied. On by default. */
    public Builder node(boolean on) {
      return set(Option.NODE, on);
    }

    /** Lets a require that resolves to nothing warn and give {@code null}. */
    public Builder ignoreMissing(boolean on) {
      return set(Option.IGNORE_MISSING, on);
    }

    /** Replaces each read of a free, possibly dotted, name with a literal. */
    public Builder define(String name, String javaScript) {
      return add(Option.DEFINES, Map.of(name, javaScript));
    }

    /** Leaves a package to the host: its {@code require}, an AMD dependency, or this global. */
    public Builder external(String name, String global) {
      return add(Option.EXTERNALS, Map.of(name, global));
    }

    /** Replaces a package or file with an empty object. */
    public Builder ignore(String name) {
      return add(Option.IGNORES, name);
    }

    /** Offers the npm packages in a WebJar or mvnpm jar, or in a folder of such jars. */
    public Builder packages(Path jarOrFolder) {
      return add(Option.PACKAGES, jarOrFolder);
    }

    /**
     * A project's class path. Its packages are offered after those of {@link #packages}, and no
     * configuration replaces it.
     */
    public Builder dependencies(List<Path> classPath) {
      List<Path> absolute = new ArrayList<>();
      for (Path element : classPath) {
        absolute.add(element.toAbsolutePath());
      }
      values.dependencies = absolute;
      return this;
    }

    /** Adds a plain script that runs before the entries. */
    public Builder include(Path script) {
      return add(Option.INCLUDES, Map.of("path", script));
    }

    /** Adds a plain script, whose global {@code exported} is what {@code require(alias)} gives. */
    public Builder include(Path script, String alias, String exported) {
      return add(Option.INCLUDES, Map.of("path", script, "alias", alias, "exported", exported));
    }

    /** Bundles the matching files without running them, for computed requires. */
    public Builder additionalDependency(String pattern) {
      return add(Option.ADDITIONAL_DEPENDENCIES, pattern);
    }

    /** Lets three spaces separate dogescript statements. */
    public Builder trueDoge(boolean on) {
      return set(Option.TRUE_DOGE, on);
    }

    /** Reads options and targets from a JSON file. What this builder sets overrides them. */
    public Builder config(Path file) {
      return set(Option.CONFIG, file);
    }

    /** Picks a target of the configuration. By default all are built. */
    public Builder only(String target) {
      return add(Option.ONLY, target);
    }

    /** The options as they stand. The builder can go on being used. */
    public Options build() {
      return new Options(values.copy());
    }
  }
}
