package org.cjsify.unit;

import java.util.List;
import org.cjsify.js.ast.ModuleStmt;
import org.jspecify.annotations.Nullable;

/** Warns of imports that would build, but give another kind of value than in Vite or a browser. */
final class UnsupportedImports {
  private UnsupportedImports() {}

  static void warn(ModuleStmt.Import declaration, ParsedFile file) {
    String specifier = declaration.from.value();
    String problem = ofQuery(specifier);
    List<String> pairs = declaration.attributes;
    for (int i = 0; problem == null && specifier.startsWith(".") && i < pairs.size(); i += 2) {
      problem = pairs.get(i).equals("type") ? ofType(pairs.get(i + 1)) : null;
    }
    if (problem != null) {
      file.warn(declaration.from.start, declaration.from.end, problem);
    }
  }

  private static @Nullable String ofQuery(String specifier) {
    if (specifier.endsWith(".wasm?init")) {
      return "?init is not supported, so this gives a URL; use WebAssembly.instantiateStreaming";
    }
    if (specifier.endsWith(".scss?url") || specifier.endsWith(".sass?url")) {
      return "?url gives the file as it is saved, which no browser reads; ?inline compiles it";
    }
    return specifier.endsWith(".svg?react") || specifier.endsWith(".svg?component")
        ? "no component is made of an SVG file: this gives its URL, and ?raw its text"
        : null;
  }

  private static @Nullable String ofType(String type) {
    return switch (type) {
      case "css" -> "the type 'css' is not supported; give the text of ?inline to a CSSStyleSheet";
      case "text", "bytes" -> "the type '" + type + "' is not supported; use ?raw or ?url";
      default -> null;
    };
  }
}
