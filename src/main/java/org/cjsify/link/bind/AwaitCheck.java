package org.cjsify.link.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;

/** Finds the modules that would have to wait for a top-level {@code await}, and cannot. */
final class AwaitCheck {
  private AwaitCheck() {}

  static void run(ModuleGraph graph, LinkErrors errors) {
    Map<LinkedModule, LinkedModule> awaited = awaitedBy(graph);
    if (awaited.isEmpty()) {
      return;
    }
    for (LinkedModule module : graph.modules) {
      List<Request> requests = module.unit.requests();
      for (int i = 0; i < requests.size(); i++) {
        Request request = requests.get(i);
        LinkedModule awaits = awaited.get(module.targets.get(i));
        if (awaits == null) {
          continue;
        }
        String fault =
            "'" + request.specifier() + "' waits for the top-level await in " + awaits.name;
        if (request.kind() == Request.Kind.REQUIRE) {
          errors.add(module, request.place(), fault + ", so it cannot be required; use import()");
        } else if (request.kind() == Request.Kind.IMPORT && module.twin != null) {
          errors.add(module, request.place(), fault + ", so this file cannot use module.exports");
        }
      }
    }
  }

  /** For each module that awaits, itself or through its imports, one that does so itself. */
  private static Map<LinkedModule, LinkedModule> awaitedBy(ModuleGraph graph) {
    Map<LinkedModule, LinkedModule> awaited = new HashMap<>();
    Deque<LinkedModule> pending = new ArrayDeque<>();
    for (LinkedModule module : graph.modules) {
      if (module.unit.has(ScriptUnit.AWAITS)) {
        awaited.put(module, module);
        pending.add(module);
      }
    }
    if (pending.isEmpty()) {
      return awaited;
    }
    Map<LinkedModule, List<LinkedModule>> importers = new HashMap<>();
    for (LinkedModule module : graph.modules) {
      for (LinkedModule target : module.imports) {
        importers.computeIfAbsent(target, key -> new ArrayList<>()).add(module);
      }
    }
    while (!pending.isEmpty()) {
      LinkedModule module = pending.remove();
      for (LinkedModule importer : importers.getOrDefault(module, List.of())) {
        if (awaited.putIfAbsent(importer, awaited.get(module)) == null) {
          pending.add(importer);
        }
      }
    }
    return awaited;
  }
}
