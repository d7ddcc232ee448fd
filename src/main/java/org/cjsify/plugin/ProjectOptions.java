package org.cjsify.plugin;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.Options;
import org.cjsify.build.BuildOptions;
import org.cjsify.fs.Disk;
import org.cjsify.fs.PathText;
import org.cjsify.option.Option;
import org.cjsify.option.Settings;
import org.cjsify.option.Type;
import org.jspecify.annotations.Nullable;

/** The options that a build file gives, and the defaults that a JVM project adds to them. */
public final class ProjectOptions {
  private final Options.Builder builder;

  /** Each target's settings, with those of its configuration file, by its name. */
  private final Map<String, Settings> targets = new LinkedHashMap<>();

  /**
   * Takes JSON-like values by their keys. Throws {@link org.cjsify.OptionException} for a wrong
   * one.
   *
   * @param cache where the cache goes, unless the values say
   */
  public ProjectOptions(Map<String, @Nullable Object> values, Path folder, Path cache) {
    builder = Options.builder().workingFolder(folder).cachePath(cache.toAbsolutePath());
    BuildOptions given = new BuildOptions();
    given.workingFolder = folder.toAbsolutePath();
    for (Map.Entry<String, @Nullable Object> value : joinSynonyms(values).entrySet()) {
      Option option = Option.ofKey(value.getKey());
      if (option != Option.CACHE_PATH || value.getValue() != null) {
        builder.set(value.getKey(), value.getValue());
      }
      if (option != null) {
        given.settings.set(option, value.getValue());
      }
    }
    // The API reads the configuration first, since it words a mistake there for the user.
    builder.build().targets();
    for (BuildOptions target : given.targets()) {
      targets.put(target.name, target.settings);
    }
  }

  /** Setting {@code alias} would otherwise replace {@code aliases}. */
  private static Map<String, @Nullable Object> joinSynonyms(Map<String, @Nullable Object> values) {
    Map<String, @Nullable Object> joined = new LinkedHashMap<>();
    Map<Option, String> firstKeys = new LinkedHashMap<>();
    for (String key : values.keySet()) {
      Option option = Option.ofKey(key);
      boolean repeats = option != null && option.type().isRepeatable();
      String first = repeats ? firstKeys.putIfAbsent(option, key) : null;
      if (first == null) {
        joined.put(key, values.get(key));
      } else {
        List<Object> all = itemsOf(joined.get(first));
        all.addAll(itemsOf(values.get(key)));
        joined.put(first, all);
      }
    }
    return joined;
  }

  private static List<Object> itemsOf(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return new ArrayList<>(items);
    }
    return new ArrayList<>(value == null ? List.of() : List.of(value));
  }

  /** Offers the packages of a class path. What is neither a jar nor a folder is passed over. */
  public ProjectOptions withDependencies(Collection<File> files) {
    builder.dependencies(
        files.stream()
            .map(File::toPath)
            .filter(path -> PathText.hasExtension(path.toString(), ".jar") || Disk.isFolder(path))
            .toList());
    return this;
  }

  public ProjectOptions withEnvironment(Map<String, String> variables) {
    builder.environment(variables);
    return this;
  }

  /** The options for a build that writes. With no output named, it is a site in {@code site}. */
  public Options toWrite(Path site) {
    Options options = builder.build();
    return targets.size() == 1 && targets.values().stream().allMatch(ProjectOptions::needsSite)
        ? options.toBuilder().site(site.toAbsolutePath()).build()
        : options;
  }

  private static boolean needsSite(Settings target) {
    if (writesNoSite(target) || target.has(Option.SITE)) {
      return false;
    }
    // A listing writes nothing, so only a page among the entries calls for a site.
    return !isListing(target)
        || target.list(Option.ENTRY_POINTS).stream().anyMatch(entry -> entry.endsWith(".html"));
  }

  /** The options for a server, which needs no output. */
  public Options toServe() {
    return builder.build();
  }

  /** Whether every target is a bundle or a directory build, which no server takes. */
  public boolean hasNoSite() {
    return targets.values().stream().allMatch(ProjectOptions::writesNoSite);
  }

  private static boolean writesNoSite(Settings target) {
    return target.has(Option.OUTPUT) || target.has(Option.OUT_DIR);
  }

  /** What each target that has this option of {@link Type#PATH} names by it. */
  public List<Path> paths(Option option, Path folder) {
    List<Path> paths = new ArrayList<>();
    for (Settings target : targets.values()) {
      String given = target.has(option) ? target.text(option) : null;
      if (given != null) {
        paths.add(target.folder(option, folder).resolve(given).normalize());
      }
    }
    return paths;
  }

  boolean turnsOn(Option option) {
    return targets.values().stream().anyMatch(target -> target.isOn(option));
  }

  /** Whether any target prints a list of files, and writes nothing. */
  public boolean hasListing() {
    return targets.values().stream().anyMatch(ProjectOptions::isListing);
  }

  boolean isListing(String name) {
    Settings target = targets.get(name);
    return target != null && isListing(target);
  }

  private static boolean isListing(Settings target) {
    return target.isOn(Option.DEPS) || target.has(Option.WHY);
  }
}
