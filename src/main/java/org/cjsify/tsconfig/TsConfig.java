package org.cjsify.tsconfig;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What one {@code tsconfig.json} means for the files that it governs. */
public final class TsConfig {
  private static final int FIRST_YEAR_OF_FIELDS = 2022;
  private static final List<String> JSX_MODES =
      List.of("preserve", "react", "react-native", "react-jsx", "react-jsxdev");

  public final CompilerOptions options;

  /** The same as text, which every file that it governs is cached under. */
  public final String key;

  /** Null if it has neither {@code paths} nor {@code baseUrl}. */
  public final @Nullable PathMap paths;

  public final List<Diagnostic> warnings = new ArrayList<>(0);

  /**
   * Checks the settings that bear on a build; others may be anything.
   *
   * @throws SourceException if one of them is wrong
   */
  public TsConfig(ConfigLayers layers) {
    Map<String, Setting> settings = layers.compilerOptions;
    options =
        new CompilerOptions(
            !flag(settings, "useDefineForClassFields", !hasOldTarget(settings)),
            flag(settings, "experimentalDecorators", false),
            flag(settings, "verbatimModuleSyntax", false),
            flag(settings, "alwaysStrict", flag(settings, "strict", false)),
            jsxMode(settings),
            classicName(settings, "jsxFactory", ".createElement"),
            classicName(settings, "jsxFragmentFactory", ".Fragment"),
            text(settings, "jsxImportSource"));
    key = options.key();
    paths = PathMap.of(layers);
    Setting metadata = ConfigLayers.given(settings, "emitDecoratorMetadata");
    if (metadata != null && metadata.flag()) {
      warnings.add(
          metadata.warning("emitDecoratorMetadata is not supported, so decorators get no types"));
    }
  }

  private static boolean flag(Map<String, Setting> settings, String key, boolean otherwise) {
    Setting setting = ConfigLayers.given(settings, key);
    return setting == null ? otherwise : setting.flag();
  }

  private static String text(Map<String, Setting> settings, String key) {
    Setting setting = ConfigLayers.given(settings, key);
    return setting == null ? "" : setting.text();
  }

  private static String classicName(Map<String, Setting> settings, String key, String member) {
    String name = text(settings, key);
    String namespace = text(settings, "reactNamespace");
    return name.isEmpty() && !namespace.isEmpty() ? namespace + member : name;
  }

  private static String jsxMode(Map<String, Setting> settings) {
    Setting setting = ConfigLayers.given(settings, "jsx");
    String mode = setting == null ? "" : setting.text().toLowerCase(Locale.ROOT);
    if (setting != null && !JSX_MODES.contains(mode)) {
      throw setting.error("this must be one of " + String.join(", ", JSX_MODES));
    }
    return mode;
  }

  private static boolean hasOldTarget(Map<String, Setting> settings) {
    Setting setting = ConfigLayers.given(settings, "target");
    String target = setting == null ? "esnext" : setting.text().toLowerCase(Locale.ROOT);
    if (setting == null || target.equals("esnext")) {
      return false;
    }
    try {
      return Integer.parseInt(target.startsWith("es") ? target.substring(2) : "")
          < FIRST_YEAR_OF_FIELDS;
    } catch (NumberFormatException e) {
      throw setting.error("this must be a version such as ES2022 or ESNext");
    }
  }
}
