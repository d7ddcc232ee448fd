package org.cjsify.link.format;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.select.Kept;
import org.cjsify.unit.NodeGlobals;
import org.cjsify.unit.ScriptUnit;

/**
 * Declares and sets what modules take for globals: Node's, and the libraries that ES5 code calls.
 */
final class Globals {
  private final TopScope scope;
  private final Bundle bundle;

  private final LinkOptions options;
  private final Host host;

  /**
   * The modules that supply this file with Node's globals and the ES5 libraries, by their names.
   */
  private final Map<String, LinkedModule> suppliers = new TreeMap<>();

  Globals(TopScope scope, Host host) {
    this.scope = scope;
    this.host = host;
    bundle = scope.bundle;
    options = bundle.options;
    for (LinkedModule module : scope.chunk.modules) {
      addSuppliers(bundle.selection.of(module));
    }
  }

  private void addSuppliers(Kept kept) {
    for (int request : kept.suppliers) {
      suppliers.put(
          kept.module.unit.requests().get(request).specifier(), kept.module.targets.get(request));
    }
  }

  /**
   * Declares the names that modules take for globals. Each function of theirs must be able to see
   * these.
   */
  void declareAll(List<String> hidden, Outline out) {
    for (String name : hidden) {
      if (scope.globals.contains(name) || scope.anyUnit(ScriptUnit.EVAL)) {
        declare(name, out).declared("var");
      }
    }
    if (options.node()
        && bundle.anyUnit(ScriptUnit.USES_GLOBAL)
        && scope.globals.contains("global")) {
      host.addGlobalObject(declare("global", out).add("="));
      out.declared("var");
    }

    for (NodeGlobals.Global global : NodeGlobals.ALL) {
      if (suppliers.containsKey(global.module())) {
        declare(global.name(), out).declared("var");
      }
    }
    for (String supplier : suppliers.keySet()) {
      if (supplier.startsWith(Es5Libraries.PREFIX)) {
        declare(Es5Libraries.NAMESPACE, out).add("={}").declared("var");
        break;
      }
    }
  }

  private Outline declare(String name, Outline out) {
    scope.names.reserve(name);
    return out.declare("var").add(name);
  }

  void assignAll(Outline out) {
    for (Map.Entry<String, LinkedModule> supplier : suppliers.entrySet()) {
      if (supplier.getKey().startsWith(Es5Libraries.PREFIX)) {
        scope.addLoader(supplier.getValue(), out).add("();").line();
      }
    }
    for (NodeGlobals.Global global : NodeGlobals.ALL) {
      LinkedModule supplier = suppliers.get(global.module());
      if (supplier != null) {
        scope.addLoader(supplier, out.add(global.name()).add("=")).add("()");
        out.add(global.isMember() ? "." + global.name() + ";" : ";").line();
      }
    }
  }
}
