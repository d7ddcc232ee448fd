package org.cjsify.link.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Follows imports and exports to the variables that they mean, as the language's ResolveExport
 * does.
 */
public final class Bindings {
  /** Two {@code export *} give a name different meanings. */
  static final Reference AMBIGUOUS = Reference.literal("ambiguous");

  private static final Reference UNDEFINED = Reference.literal("void 0");

  /** Marks a name that is being resolved, so that meeting it again is a circle. */
  private static final Reference PENDING = Reference.literal("pending");

  public final ModuleGraph graph;
  private final @Nullable ExportTable[] tables;
  private final SymbolReferences bySymbol;

  /**
   * The names whose answers were cut short by a circle, and so hold only for the current question.
   */
  private final List<Map.Entry<ExportTable, String>> provisional = new ArrayList<>();

  private int circles;
  private int depth;

  public Bindings(ModuleGraph graph) {
    this.graph = graph;
    tables = new ExportTable[graph.modules.size()];
    bySymbol = new SymbolReferences(graph);
  }

  ExportTable table(LinkedModule module) {
    ExportTable table = tables[module.index];
    if (table == null) {
      table = new ExportTable(module);
      tables[module.index] = table;
    }
    return table;
  }

  /**
   * What a symbol stands for; null for an import of nothing, and for a member of an ordinary value.
   */
  public @Nullable Reference of(LinkedModule module, int symbol) {
    Reference known = bySymbol.get(module, symbol);
    if (known == null) {
      known = resolve(module, symbol);
      if (known == null && module.symbols.get(symbol).has(Symbol.MAY_BE_TYPE)) {
        known = UNDEFINED;
      }
      known = known == AMBIGUOUS ? null : known;
      bySymbol.set(module, symbol, known);
    }
    return known;
  }

  @Nullable Reference resolve(LinkedModule module, int index) {
    Symbol symbol = module.symbols.get(index);
    boolean nodeInterop = module.unit.has(ScriptUnit.NODE_INTEROP);
    return switch (symbol.kind()) {
      case IMPORT -> {
        LinkedModule target = module.targets.get(symbol.source());
        Reference found = exportOf(target, symbol.text(), nodeInterop);
        yield found == null || found == AMBIGUOUS ? found : found.through(target);
      }
      case NAMESPACE -> {
        LinkedModule target = module.targets.get(symbol.source());
        yield Reference.to(graph.namespaceOf(target, nodeInterop)).through(target);
      }
      case MEMBER -> member(of(module, symbol.source()), symbol.text());
      default -> Reference.to(graph.variable(module, index));
    };
  }

  /** What reading a member of {@code object} gives, if that is a namespace. */
  public @Nullable Reference member(@Nullable Reference object, String key) {
    Variable variable = object == null ? null : object.whole();
    if (object == null || variable == null) {
      return null;
    }
    Reference found =
        switch (variable.role) {
          case NAMESPACE -> {
            Reference export = exportOf(variable.module(), key, false);
            boolean absent = export == null || export == AMBIGUOUS;
            yield absent ? (key.equals("__esModule") ? null : UNDEFINED) : export;
          }
          case VIEW, NODE_VIEW ->
              exportOf(variable.module(), key, variable.role == Variable.Role.NODE_VIEW);
          default -> null;
        };
    return found == null ? null : found.after(object.path());
  }

  private @Nullable Reference exportOf(LinkedModule module, String name, boolean nodeInterop) {
    if (module.kind == LinkedModule.Kind.NATIVE) {
      return Reference.to(graph.variable(module, Variable.Role.NATIVE, name));
    }
    if (module.isEs()) {
      Reference found = written(module, name);
      return found != null || name.equals("default") ? found : fromOpenStars(module, name);
    }
    if (!name.equals("default")) {
      return Reference.to(graph.variable(module, Variable.Role.EXPORTS), name);
    }
    return nodeInterop || module.unit.has(ScriptUnit.JSON)
        ? Reference.to(graph.variable(module, Variable.Role.EXPORTS))
        : Reference.to(graph.variable(module, Variable.Role.DEFAULT_HOLDER), name);
  }

  /** An export that some ES module spells out. */
  private @Nullable Reference written(LinkedModule module, String name) {
    ExportTable table = table(module);
    Integer symbol = table.own.get(name);
    // What the module declares itself can be part of no circle.
    if (symbol != null && isOwnValue(module.symbols.get(symbol))) {
      return of(module, symbol);
    }
    Reference known = table.resolved.putIfAbsent(name, PENDING);
    if (known != null) {
      circles += known == PENDING ? 1 : 0;
      return known == PENDING ? null : known;
    }
    int circlesBefore = circles;
    depth++;
    Reference found = symbol != null ? ownExport(module, symbol) : fromStars(module, name);
    depth--;
    if (found != null && (circles == circlesBefore || depth == 0)) {
      table.resolved.put(name, found);
    } else if (circles == circlesBefore) {
      table.resolved.remove(name);
    } else {
      provisional.add(Map.entry(table, name));
    }
    if (depth == 0 && !provisional.isEmpty()) {
      for (Map.Entry<ExportTable, String> each : provisional) {
        each.getKey().resolved.remove(each.getValue());
      }
      provisional.clear();
    }
    return found;
  }

  private static boolean isOwnValue(Symbol symbol) {
    return symbol.isDeclared() && !symbol.has(Symbol.MAY_BE_TYPE);
  }

  /** {@code export default T} exports nothing if {@code T} turns out to be a type. */
  private @Nullable Reference ownExport(LinkedModule module, int symbol) {
    int origin = passedOn(module, symbol);
    return origin != symbol && resolve(module, origin) == null ? null : resolve(module, symbol);
  }

  /** The import behind a default export that may be a type; for any other symbol, itself. */
  static int passedOn(LinkedModule module, int symbol) {
    if (module.symbols.get(symbol).has(Symbol.MAY_BE_TYPE)) {
      for (int i = 0; i < module.symbols.size(); i++) {
        Symbol each = module.symbols.get(i);
        if (each.kind() == Symbol.Kind.IMPORT && each.has(Symbol.MAY_BE_TYPE)) {
          return i;
        }
      }
    }
    return symbol;
  }

  private @Nullable Reference fromStars(LinkedModule module, String name) {
    ExportTable table = table(module).withStars();
    Star star = table.starred.get(name);
    if (star == null) {
      return null;
    }
    if (!table.repeated.contains(name)) {
      Reference only = written(star.module, name);
      return only == null || only == AMBIGUOUS ? only : star.lead(only);
    }
    Reference agreed = null;
    for (int request : module.unit.linkage().stars()) {
      LinkedModule target = module.targets.get(request);
      Reference found = target.isEs() ? written(target, name) : null;
      if (found == AMBIGUOUS
          || (found != null && agreed != null && !found.meansTheSameAs(agreed))) {
        return AMBIGUOUS;
      }
      agreed = agreed == null && found != null ? found.through(target) : agreed;
    }
    return agreed;
  }

  private @Nullable Reference fromOpenStars(LinkedModule module, String name) {
    ExportTable table = table(module);
    List<Star> open = table.withStars().open;
    if (open.isEmpty() || table.own.containsKey(name)) {
      return null;
    }
    return open.size() == 1
        ? open.get(0).lead(Reference.to(valueOf(open.get(0).module), name))
        : Reference.to(graph.namespaceOf(module, false), name);
  }

  /** The object that holds the exports of a module that is no bundled ES module. */
  private Variable valueOf(LinkedModule module) {
    return module.kind == LinkedModule.Kind.NATIVE
        ? graph.namespaceOf(module, false)
        : graph.variable(module, Variable.Role.EXPORTS);
  }

  /** The exports of an ES module that are known before it runs, in the order of their names. */
  public Map<String, Reference> exportsOf(LinkedModule module) {
    ExportTable table = table(module);
    if (table.all == null) {
      List<String> names = namesOf(module);
      Collections.sort(names);
      Map<String, Reference> exports = new LinkedHashMap<>(2 * names.size());
      for (String name : names) {
        Reference found = written(module, name);
        if (found != null && found != AMBIGUOUS) {
          exports.put(name, found);
        }
      }
      table.all = exports;
    }
    return table.all;
  }

  List<String> namesOf(LinkedModule module) {
    ExportTable table = table(module).withStars();
    List<String> names = new ArrayList<>(table.own.keySet());
    names.addAll(table.starred.keySet());
    return names;
  }

  /** The objects whose keys {@code export *} adds to an ES module's exports as it runs. */
  public List<Reference> openStarsOf(LinkedModule module) {
    List<Reference> objects = new ArrayList<>();
    for (Star star : table(module).withStars().open) {
      objects.add(star.lead(Reference.to(valueOf(star.module))));
    }
    return objects;
  }
}
