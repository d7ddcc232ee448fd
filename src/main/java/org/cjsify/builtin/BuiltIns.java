package org.cjsify.builtin;

import org.cjsify.source.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The modules that ship inside the product. The module {@code cjsify:a/b.js} is the class-path
 * resource {@code org/cjsify/builtin/a/b.js}.
 */
public final class BuiltIns {
  /** What the name of every built-in module starts with. */
  public static final String PREFIX = "cjsify:";

  /** What the names of the helpers of lowered code start with. */
  public static final String HELPERS = PREFIX + "helpers/";

  private BuiltIns() {}

  /** Whether Node has a core module of this name, given with or without {@code node:}. */
  public static boolean isCore(String specifier) {
    return CoreNames.bare(specifier) != null;
  }

  /** The name of a core module's browser version, or null if it has none. */
  public static @Nullable String core(String specifier) {
    String bare = CoreNames.bare(specifier);
    return bare == null ? null : ModuleIndex.PACKED.core(bare);
  }

  /**
   * Resolves a request that a built-in module makes.
   *
   * @return a built-in module's name, {@code ""} for an empty object, or null if there is no such
   *     module
   */
  public static @Nullable String resolve(String fromName, String specifier) {
    if (specifier.startsWith(PREFIX)) {
      return read(specifier) == null ? null : specifier;
    }
    String packed = ModuleIndex.PACKED.request(fromName, specifier);
    return packed != null ? packed : core(specifier);
  }

  /** The text of a built-in module, or null if there is none of that name. */
  public static byte @Nullable [] read(String name) {
    if (!name.startsWith(PREFIX)) {
      return null;
    }
    String path = name.substring(PREFIX.length());
    if (!isModulePath(path)) {
      return null;
    }
    return name.startsWith(Es5Libraries.PREFIX)
        ? Es5Libraries.read(name)
        : Resources.find(BuiltIns.class, path);
  }

  /** The product's version, such as {@code 1.2.3}. */
  public static String version() {
    return Resources.text(BuiltIns.class, "version.txt").trim();
  }

  /** A text that differs between any two builds of the product whose output might differ. */
  public static String buildId() {
    return Product.BUILD_ID;
  }

  // Requests come from the user's code, so they must not reach the rest of the class path.
  private static boolean isModulePath(String path) {
    return (path.endsWith(".js") || path.endsWith(".json") || path.endsWith(".mjs"))
        && !path.startsWith("/")
        && !path.contains("./")
        && !path.contains("//")
        && path.indexOf('\\') < 0;
  }

  /** Whether a module of this name is built in. */
  public static boolean isName(String moduleName) {
    return moduleName.startsWith(PREFIX);
  }
}
