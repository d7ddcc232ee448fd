package org.cjsify.unit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.fs.PathText;
import org.cjsify.lang.Handlers;
import org.cjsify.source.TypeScriptFiles;
import org.jspecify.annotations.Nullable;

/** Makes the specifiers of one file of a directory build follow their files to their new names. */
public final class OutputSpecifiers {
  private static final List<String> KEPT = List.of(".js", ".json", ".cjs", ".mjs");

  private final UnitInput from;
  private final Set<String> extensions;

  /** Takes all the extensions that resolution tries, in order. */
  public OutputSpecifiers(UnitInput from, List<String> extensions) {
    this.from = from;
    Set<String> ordered = new LinkedHashSet<>();
    if (Handlers.isDialect(from.handler())) {
      ordered.addAll(TypeScriptFiles.PREFERRED);
    }
    ordered.addAll(extensions);
    this.extensions = ordered;
  }

  // './a.coffee'  →  './a.js'
  /** The specifier for Node's {@code require}. One that names no file stays as it is written. */
  public String required(String specifier) {
    for (String extension : extensions) {
      if (!KEPT.contains(extension)
          && PathText.hasExtension(specifier, extension)
          && exists(specifier)) {
        return specifier.substring(0, specifier.length() - extension.length())
            + TypeScriptFiles.writtenExtension(specifier);
      }
    }
    String source = sourceOf(specifier);
    return source == null ? specifier : required(source);
  }

  /** The TypeScript that a specifier of JavaScript stands for, if there is any. */
  private @Nullable String sourceOf(String specifier) {
    for (String source : TypeScriptFiles.sourcesOf(specifier)) {
      if (exists(source)) {
        return source;
      }
    }
    return null;
  }

  // './a'  →  './a.js'      './lib'  →  './lib/index.js'
  /** The specifier for Node's {@code import}, which tries no extension and no index file. */
  String imported(String specifier) {
    if (!exists(specifier) && sourceOf(specifier) == null) {
      String index = PathText.join(specifier, "index");
      boolean folder =
          specifier.endsWith("/")
              || specifier.equals(".")
              || specifier.endsWith("/.")
              || specifier.endsWith("..");
      for (String stem : folder ? List.of(index) : List.of(specifier, index)) {
        for (String extension : extensions) {
          if (exists(stem + extension)) {
            return required(stem + extension);
          }
        }
      }
    }
    return required(specifier);
  }

  private boolean exists(String specifier) {
    String folder = from.name().substring(0, from.name().lastIndexOf('/') + 1);
    return (specifier.startsWith("./") || specifier.startsWith("../"))
        && from.neighbours().read(folder + specifier) != null;
  }
}
