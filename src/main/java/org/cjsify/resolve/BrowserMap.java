package org.cjsify.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.PathText;
import org.jspecify.annotations.Nullable;

/** The object form of the {@code browser} field. An empty replacement stands for {@code false}. */
final class BrowserMap {
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> files = new HashMap<>();

  BrowserMap(Map<String, Object> field) {
    for (Map.Entry<String, Object> entry : field.entrySet()) {
      if (entry.getValue() instanceof String replacement) {
        add(entry.getKey(), replacement);
      } else if (Boolean.FALSE.equals(entry.getValue())) {
        add(entry.getKey(), "");
      }
    }
  }

  private void add(String key, String replacement) {
    if (!Specifiers.isBare(key)) {
      files.put(PathText.normalize(key), replacement);
      return;
    }
    names.put(Specifiers.canonical(key), replacement);
    // Packages write "lib/node.js" for "./lib/node.js", but "os" never means "./os.js".
    if (key.indexOf('/') >= 0 || key.indexOf('.') >= 0) {
      files.putIfAbsent(PathText.normalize(key), replacement);
    }
  }

  @Nullable String forName(String specifier) {
    return names.get(Specifiers.canonical(specifier));
  }

  /** The replacement of a file, by its path in the package. A key may be any way to require it. */
  @Nullable String forFile(String path, List<String> extensions) {
    String replacement = files.get(path);
    int dot = path.lastIndexOf('.');
    if (replacement != null || dot < 0 || !extensions.contains(path.substring(dot))) {
      return replacement;
    }
    String stem = path.substring(0, dot);
    replacement = files.get(stem);
    if (replacement == null && stem.endsWith("/index")) {
      return files.get(stem.substring(0, stem.length() - "/index".length()));
    }
    return replacement;
  }

  /** The replacement of a file that the package does not ship, by the path that was asked for. */
  @Nullable String forAbsentFile(String path, List<String> extensions) {
    String replacement = forFile(path, extensions);
    for (String stem : List.of(path, path.isEmpty() ? "index" : path + "/index")) {
      for (int i = 0; replacement == null && i < extensions.size(); i++) {
        replacement = forFile(stem + extensions.get(i), extensions);
      }
    }
    return replacement;
  }
}
