package org.cjsify.source;

import java.util.List;
import java.util.Locale;

/** The names of TypeScript and JSX files, and of the JavaScript that stands for them. */
public final class TypeScriptFiles {
  /** In the order in which they are tried, which is after all other extensions. */
  public static final List<String> EXTENSIONS = List.of(".ts", ".tsx", ".jsx", ".mts", ".cts");

  /** Those that are tried before all others from a project's own TypeScript or JSX. */
  public static final List<String> PREFERRED = EXTENSIONS.subList(0, 3);

  private TypeScriptFiles() {}

  /** The files that a request for missing JavaScript may mean: for {@code a.js}, {@code a.ts}. */
  public static List<String> sourcesOf(String name) {
    int dot = name.lastIndexOf('.');
    String stem = name.substring(0, Math.max(dot, 0));
    return switch (dot < 0 ? "" : name.substring(dot)) {
      case ".js" -> List.of(stem + ".ts", stem + ".tsx", stem + ".jsx");
      case ".jsx" -> List.of(stem + ".tsx");
      case ".mjs" -> List.of(stem + ".mts");
      case ".cjs" -> List.of(stem + ".cts");
      default -> List.of();
    };
  }

  /** The declaration files that a request for missing JavaScript may mean. */
  public static List<String> declarationsOf(String name) {
    String stem = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
    return switch (name.substring(stem.length())) {
      case ".js" -> List.of(stem + ".d.ts");
      case ".mjs" -> List.of(stem + ".d.mts");
      case ".cjs" -> List.of(stem + ".d.cts");
      case ".d" -> List.of(name + ".ts");
      default -> List.of(name + ".d.ts", name + "/index.d.ts");
    };
  }

  /** The extension of the JavaScript that is written for a file, which keeps its module system. */
  public static String writtenExtension(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "mts", "mjs" -> ".mjs";
      case "cts", "cjs" -> ".cjs";
      default -> ".js";
    };
  }

  /** Whether a file only declares types: {@code a.d.ts}, {@code a.d.mts} or {@code a.d.css.ts}. */
  public static boolean isDeclaration(String path) {
    if (path.endsWith(".ts")) {
      return path.indexOf(".d.", path.lastIndexOf('/') + 1) >= 0;
    }
    return path.endsWith(".d.mts") || path.endsWith(".d.cts");
  }
}
