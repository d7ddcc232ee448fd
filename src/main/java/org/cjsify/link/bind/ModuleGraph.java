package org.cjsify.link.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/** The graph as the linker sees it, and the source of its variables. */
public final class ModuleGraph {
  public final List<LinkedModule> modules = new ArrayList<>();
  public final List<LinkedModule> includes;
  public final List<LinkedModule> entries;
  public final List<LinkedModule> additional;

  /** Whether the output is made of ES modules. */
  public final boolean esm;

  private final Map<String, LinkedModule> standIns = new HashMap<>();
  private boolean hasNative;
  private int variableCount;

  public ModuleGraph(Graph graph, boolean esm) {
    this.esm = esm;
    for (GraphModule each : graph.modules()) {
      boolean es = each.script().has(ScriptUnit.ES_MODULE);
      add(es ? LinkedModule.Kind.ES : LinkedModule.Kind.COMMONJS, each.name(), each, null);
    }
    for (int i = 0; i < graph.modules().size(); i++) {
      LinkedModule module = modules.get(i);
      if (module.unit.has(ScriptUnit.COMMONJS_EXPORTS)) {
        LinkedModule twin = add(LinkedModule.Kind.COMMONJS, module.name, null, null);
        twin.twin = module;
        twin.requires.add(module);
        module.twin = twin;
      }
    }
    includes = seen(graph.includes());
    entries = seen(graph.entries());
    additional = seen(graph.additional());
    for (GraphModule each : graph.modules()) {
      connect(modules.get(each.index()), each.dependencies());
    }
  }

  private LinkedModule add(
      LinkedModule.Kind kind,
      String name,
      @Nullable GraphModule source,
      @Nullable Dependency dependency) {
    LinkedModule module = new LinkedModule(modules.size(), kind, name, source, dependency);
    modules.add(module);
    return module;
  }

  private List<LinkedModule> seen(List<GraphModule> files) {
    List<LinkedModule> seen = new ArrayList<>(files.size());
    for (GraphModule file : files) {
      seen.add(seen(file.index()));
    }
    return seen;
  }

  /** What other modules see of the file at this index. */
  private LinkedModule seen(int index) {
    LinkedModule module = modules.get(index);
    return module.twin != null ? module.twin : module;
  }

  private void connect(LinkedModule module, List<Dependency> dependencies) {
    List<Request> requests = module.unit.requests();
    for (int i = 0; i < requests.size(); i++) {
      Dependency dependency = dependencies.get(i);
      boolean bundled = dependency.kind() == Dependency.Kind.BUNDLED;
      LinkedModule target = bundled ? seen(dependency.module()) : standIn(dependency);
      module.targets.add(target);
      if (requests.get(i).kind() == Request.Kind.IMPORT) {
        module.imports.add(target);
      } else if (requests.get(i).kind() == Request.Kind.REQUIRE) {
        module.requires.add(target);
      }
    }
    if (module.unit.has(ScriptUnit.COMPUTED_REQUIRE | ScriptUnit.COMPUTED_IMPORT)) {
      module.requires.addAll(additional);
    }
  }

  private LinkedModule standIn(Dependency dependency) {
    String key = dependency.kind().name() + " " + dependency.global() + " " + dependency.name();
    LinkedModule known = standIns.get(key);
    if (known == null) {
      boolean hosted =
          dependency.kind() == Dependency.Kind.EXTERNAL
              || dependency.kind() == Dependency.Kind.HOST;
      LinkedModule.Kind kind =
          esm && hosted ? LinkedModule.Kind.NATIVE : LinkedModule.Kind.STAND_IN;
      known = add(kind, dependency.name(), null, dependency);
      standIns.put(key, known);
      hasNative |= kind == LinkedModule.Kind.NATIVE;
    }
    return known;
  }

  /** Whether any module is an external that the output imports. */
  public boolean hasNative() {
    return hasNative;
  }

  /** The variable for one of a module's own symbols. */
  public Variable variable(LinkedModule module, int symbol) {
    Variable variable = module.variables[symbol];
    if (variable == null) {
      boolean declared = module.symbols.get(symbol).isDeclared();
      Variable.Role role = declared ? Variable.Role.DECLARED : Variable.Role.SUPPLIED;
      variable = new Variable(variableCount++, role, module, symbol, "");
      module.variables[symbol] = variable;
    }
    return variable;
  }

  /** The one variable that has this role for a module. */
  public Variable variable(LinkedModule module, Variable.Role role) {
    return variable(module, role, "");
  }

  /** The one variable that has this role and key for a module. */
  public Variable variable(LinkedModule module, Variable.Role role, String key) {
    String id =
        key.isEmpty() && role != Variable.Role.NATIVE ? role.name() : role.name() + " " + key;
    Variable variable = module.supplied.get(id);
    if (variable == null) {
      variable = new Variable(variableCount++, role, module, -1, key);
      module.supplied.put(id, variable);
    }
    return variable;
  }

  /** A new variable that belongs to no module. */
  public Variable glue(String hint) {
    return new Variable(variableCount++, Variable.Role.GLUE, null, -1, hint);
  }

  /** What {@code import * as} gives for a module. */
  public Variable namespaceOf(LinkedModule module, boolean nodeInterop) {
    return switch (module.kind) {
      case ES -> variable(module, Variable.Role.NAMESPACE);
      case NATIVE -> variable(module, Variable.Role.NATIVE, "*");
      default ->
          variable(
              module,
              nodeInterop || module.unit.has(ScriptUnit.JSON)
                  ? Variable.Role.NODE_VIEW
                  : Variable.Role.VIEW);
    };
  }
}
