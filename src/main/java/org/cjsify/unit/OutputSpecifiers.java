package org.cjsify.unit;

import java.util.List;
import org.cjsify.fs.PathText;

/** Makes the specifiers of one file of a directory build follow their files to their new names. */
public final class OutputSpecifiers {
  private static final List<String> KEPT = List.of(".js", ".json", ".cjs", ".mjs");

  private final UnitInput from;
  private final List<String> extensions;

  /** Takes all the extensions that resolution tries, in order. */
  public OutputSpecifiers(UnitInput from, List<String> extensions) {
    this.from = from;
    this.extensions = extensions;
  }

  // './a.coffee'  →  './a.js'
  /** The specifier for Node's {@code require}. One that names no file stays as it is written. */
  public String required(String specifier) {
    for (String extension : extensions) {
      if (!KEPT.contains(extension)
          && PathText.hasExtension(specifier, extension)
          && exists(specifier)) {
        return specifier.substring(0, specifier.length() - extension.length()) + ".js";
      }
    }
    return specifier;
  }

  // './a'  →  './a.js'      './lib'  →  './lib/index.js'
  /** The specifier for Node's {@code import}, which tries no extension and no index file. */
  String imported(String specifier) {
    if (!exists(specifier)) {
      for (String stem : List.of(specifier, PathText.join(specifier, "index"))) {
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
