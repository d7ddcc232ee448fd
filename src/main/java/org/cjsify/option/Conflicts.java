package org.cjsify.option;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that cannot be used together. */
public final class Conflicts {
  private Conflicts() {}

  /** What is wrong with giving all of these, or null if nothing is. */
  public static @Nullable String in(Settings settings) {
    if (settings.isOn(Option.DEPS) && settings.has(Option.WHY)) {
      return "--deps and --why cannot be used together";
    }
    if (settings.isSite()) {
      return withSite(settings);
    }
    for (Option option : List.of(Option.BASE, Option.PUBLIC, Option.MANIFEST)) {
      if (settings.has(option)) {
        return option.longFlag() + " needs --site";
      }
    }
    String conflict = settings.has(Option.OUT_DIR) ? withDirectoryBuild(settings) : null;
    boolean esm = "esm".equals(settings.text(Option.FORMAT));
    return conflict == null && esm ? withEsModuleOutput("--format esm", settings) : conflict;
  }

  private static @Nullable String withSite(Settings settings) {
    if (settings.list(Option.ENTRY_POINTS).contains("-")) {
      return "a site names each output after its file, so it cannot read -";
    }
    if (settings.has(Option.SOURCE_MAP)) {
      return "a site has a map for each file: use --map, not --source-map";
    }
    if (settings.has(Option.FORMAT) && !"esm".equals(settings.text(Option.FORMAT))) {
      return "a site's scripts are ES modules, so it cannot be used with --format umd";
    }
    String conflict =
        firstOf(List.of(Option.OUTPUT, Option.OUT_DIR), settings, "a site has its own folder");
    return conflict == null ? withEsModuleOutput("a site", settings) : conflict;
  }

  private static @Nullable String withDirectoryBuild(Settings settings) {
    if (settings.list(Option.ENTRY_POINTS).contains("-")) {
      return "--out-dir names each output after its file, so it cannot read -";
    }
    if (settings.has(Option.SOURCE_MAP)) {
      return "--out-dir writes a map for each file: use --map, not --source-map";
    }
    return firstOf(
        List.of(Option.OUTPUT, Option.WHY, Option.ANALYZE), settings, "--out-dir makes no bundle");
  }

  private static @Nullable String withEsModuleOutput(String what, Settings settings) {
    if ("es5".equals(settings.text(Option.TARGET))) {
      return what + " cannot be used with --target es5, since ES5 has no modules";
    }
    return firstOf(
        List.of(Option.EXPORT, Option.GLOBAL_ALIASES, Option.AMD_ID, Option.AMD),
        settings,
        what + " makes no global and no AMD module");
  }

  private static @Nullable String firstOf(List<Option> refused, Settings settings, String reason) {
    for (Option option : refused) {
      if (settings.isInUse(option)) {
        return reason + ", so it cannot be used with " + option.longFlag();
      }
    }
    return null;
  }
}
