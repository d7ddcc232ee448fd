package org.cjsify.builtin;

import java.util.HashMap;
import java.util.Map;
import org.cjsify.source.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Where each request among the browser versions of core modules leads. It is worked out when the
 * product is packed, so a build reads none of their {@code package.json} files.
 *
 * <p>Each line is {@code FROM TAB SPECIFIER TAB TARGET}. {@code FROM} is empty for a core name, and
 * {@code TARGET} for an empty object.
 */
final class ModuleIndex {
  /** Loaded with this class, so only by a build that uses a built-in module. */
  static final ModuleIndex PACKED =
      new ModuleIndex(Resources.text(ModuleIndex.class, "npm/index.tsv"));

  private final Map<String, String> targets = new HashMap<>(2048);

  private ModuleIndex(String text) {
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      int tab = text.lastIndexOf('\t', end);
      targets.put(text.substring(start, tab), text.substring(tab + 1, end));
      start = end + 1;
    }
  }

  @Nullable String core(String bareName) {
    return request("", bareName);
  }

  @Nullable String request(String fromName, String specifier) {
    return targets.get(fromName + '\t' + specifier);
  }
}
