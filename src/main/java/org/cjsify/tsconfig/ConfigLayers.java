package org.cjsify.tsconfig;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.PathText;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** The settings of a {@code tsconfig.json}, laid over those of the files that it extends. */
public final class ConfigLayers {
  private static final String CONFIG_DIR = "${configDir}";

  /** The absolute path of the file's folder. */
  final String folder;

  final Map<String, Setting> compilerOptions = new HashMap<>();

  /** What says which files it includes: {@code files}, {@code include} and {@code exclude}. */
  final Map<String, Setting> selection = new HashMap<>();

  private final Map<String, Setting> own;

  /**
   * Reads one file. Its settings count once {@link #layOver} has been called.
   *
   * @throws SourceException if it is broken
   */
  public ConfigLayers(Source source, String folder) {
    this.folder = folder;
    this.own = SettingsReader.read(source, folder);
  }

  /** What it extends, weakest first. */
  public List<Setting> bases() {
    Setting bases = given(own, "extends");
    return bases == null ? List.of() : bases.isList() ? bases.items() : List.of(bases);
  }

  /** The path of each project that it refers to. These are not inherited. */
  public List<Setting> references() {
    Setting references = given(own, "references");
    List<Setting> paths = new ArrayList<>();
    for (Setting reference : references == null ? List.<Setting>of() : references.items()) {
      Setting path = given(reference.members(), "path");
      if (path == null) {
        throw reference.error("a reference needs a \"path\"");
      }
      paths.add(path);
    }
    return paths;
  }

  public void layOver(List<ConfigLayers> bases) {
    for (ConfigLayers base : bases) {
      compilerOptions.putAll(base.compilerOptions);
      selection.putAll(base.selection);
    }
    Setting options = given(own, "compilerOptions");
    if (options != null) {
      compilerOptions.putAll(options.members());
    }
    for (String key : List.of("files", "include", "exclude")) {
      if (own.containsKey(key)) {
        selection.put(key, own.get(key));
      }
    }
  }

  /** A setting, unless it is absent or {@code null}, which takes back what a base has set. */
  static @Nullable Setting given(Map<String, Setting> settings, String key) {
    Setting setting = settings.get(key);
    return setting == null || setting.isNull() ? null : setting;
  }

  /** The absolute path that a setting names, counted from {@code base}. */
  String pathOf(Setting setting, String base) {
    String path = setting.path();
    String whole =
        path.startsWith(CONFIG_DIR)
            ? PathText.join(folder, path.substring(CONFIG_DIR.length()))
            : PathText.resolve(base, path);
    String normal = PathText.normalize(whole);
    return whole.startsWith("/") ? "/" + normal : normal;
  }
}
