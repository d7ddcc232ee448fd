package org.cjsify.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.GraphModule;

/** The spellings by which a computed require finds each additional dependency. */
final class ComputedPaths {
  private ComputedPaths() {}

  /** As in resolution: the exact name wins, then the earlier extension, then a folder's index. */
  static Map<String, GraphModule> of(List<GraphModule> additional, List<String> extensions) {
    List<GraphModule> ranked = new ArrayList<>(additional);
    ranked.sort(Comparator.comparingInt(module -> rank(module, extensions)));
    Map<String, GraphModule> paths = new LinkedHashMap<>();
    for (GraphModule module : ranked) {
      paths.put("/" + module.name(), module);
    }
    for (GraphModule module : ranked) {
      paths.putIfAbsent(stem(module), module);
    }
    for (GraphModule module : ranked) {
      String stem = stem(module);
      if (stem.endsWith("/index") && !stem.equals("/index")) {
        paths.putIfAbsent(stem.substring(0, stem.lastIndexOf('/')), module);
      }
    }
    return paths;
  }

  private static String stem(GraphModule module) {
    String path = "/" + module.name();
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
  }

  private static int rank(GraphModule module, List<String> extensions) {
    int rank = extensions.indexOf(module.name().substring(stem(module).length() - 1));
    return rank < 0 ? extensions.size() : rank;
  }
}
