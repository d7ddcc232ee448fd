package org.cjsify.link.format;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.unit.Linkage;

/**
 * The names that a CommonJS module is seen to export, also through modules that it hands on whole.
 */
final class CommonJsNames {
  private CommonJsNames() {}

  static Set<String> of(LinkedModule module) {
    Set<String> names = new TreeSet<>();
    add(module, new HashSet<>(), names);
    return names;
  }

  private static void add(LinkedModule module, Set<LinkedModule> seen, Set<String> names) {
    if (seen.add(module)) {
      for (Linkage.Export export : module.unit.linkage().exports()) {
        names.add(export.name());
      }
      for (int request : module.unit.linkage().stars()) {
        add(module.targets.get(request), seen, names);
      }
    }
  }
}
