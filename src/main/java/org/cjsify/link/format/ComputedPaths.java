package org.cjsify.link.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.link.bind.LinkedModule;

/** The spellings by which a computed require finds each additional dependency. */
final class ComputedPaths {
  private ComputedPaths() {}

  /** As in resolution: the exact name wins, then the earlier extension, then a folder's index. */
  static Map<String, LinkedModule> of(List<LinkedModule> additional, List<String> extensions) {
    List<LinkedModule> ranked = new ArrayList<>();
    // A sort would need a lambda, and a JVM's first one takes 15 ms.
    for (int rank = 0; rank <= extensions.size(); rank++) {
      for (LinkedModule module : additional) {
        if (rank(module, extensions) == rank) {
          ranked.add(module);
        }
      }
    }
    Map<String, LinkedModule> paths = new LinkedHashMap<>();
    for (LinkedModule module : ranked) {
      paths.put("/" + module.name, module);
    }
    for (LinkedModule module : ranked) {
      paths.putIfAbsent(stem(module), module);
    }
    for (LinkedModule module : ranked) {
      String stem = stem(module);
      if (stem.endsWith("/index") && !stem.equals("/index")) {
        paths.putIfAbsent(stem.substring(0, stem.lastIndexOf('/')), module);
      }
    }
    return paths;
  }

  private static String stem(LinkedModule module) {
    String path = "/" + module.name;
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
  }

  private static int rank(LinkedModule module, List<String> extensions) {
    int rank = extensions.indexOf(module.name.substring(stem(module).length() - 1));
    return rank < 0 ? extensions.size() : rank;
  }
}
