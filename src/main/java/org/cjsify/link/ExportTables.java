package org.cjsify.link;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.GraphModule;
import org.cjsify.unit.Linkage;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/** Which names each ES module of a graph exports, worked out when first asked for. */
final class ExportTables {
  private final List<GraphModule> modules;
  private final @Nullable Table[] tables;

  /** One module's exports. */
  static final class Table {
    final Set<String> own;
    final Map<String, Linkage.Import> passedOn = new HashMap<>();

    /** The names that come through {@code export *}. */
    final Set<String> starred = new HashSet<>();

    /** The names that two of those give different meanings, and so are not exported. */
    final Set<String> ambiguous = new TreeSet<>();

    /** Whether a star leads to CommonJS, whose names are known only at run time. */
    private boolean open;

    private boolean starsFollowed;

    private Table(Linkage linkage) {
      own = new HashSet<>(linkage.exports());
      for (Linkage.Import each : linkage.imports()) {
        if (each.isReexport()) {
          passedOn.put(each.exportedAs(), each);
        }
      }
    }

    boolean declares(String name) {
      return own.contains(name) || passedOn.containsKey(name);
    }

    boolean mayHave(String name) {
      return declares(name)
          || starred.contains(name)
          || (open && !name.equals("default") && !ambiguous.contains(name));
    }
  }

  ExportTables(List<GraphModule> modules) {
    this.modules = modules;
    this.tables = new Table[modules.size()];
  }

  static boolean hasStaticExports(ScriptUnit unit) {
    return unit.has(ScriptUnit.ES_MODULE) && !unit.has(ScriptUnit.COMMONJS_EXPORTS);
  }

  /** The ES module that a request resolved to, or null if it gave anything else. */
  @Nullable GraphModule esTarget(GraphModule module, int request) {
    Dependency dependency = module.dependencies().get(request);
    GraphModule found =
        dependency.kind() == Dependency.Kind.BUNDLED ? modules.get(dependency.module()) : null;
    return found != null && hasStaticExports(found.script()) ? found : null;
  }

  Table of(GraphModule module) {
    Table table = declared(module);
    if (!table.starsFollowed) {
      table.starsFollowed = true;
      if (!module.script().linkage().stars().isEmpty()) {
        followStars(module, table);
      }
    }
    return table;
  }

  private Table declared(GraphModule module) {
    Table table = tables[module.index()];
    if (table == null) {
      table = new Table(module.script().linkage());
      tables[module.index()] = table;
    }
    return table;
  }

  private void followStars(GraphModule owner, Table table) {
    Set<String> repeated = new HashSet<>();
    BitSet seen = new BitSet();
    Deque<GraphModule> pending = new ArrayDeque<>();
    push(owner, seen, pending);
    while (!pending.isEmpty()) {
      GraphModule from = pending.pop();
      offer(declared(from).own, table, repeated);
      offer(declared(from).passedOn.keySet(), table, repeated);
      for (int star : from.script().linkage().stars()) {
        table.open |= !push(esTarget(from, star), seen, pending);
      }
    }
    for (String name : repeated) {
      Set<String> meanings = new HashSet<>();
      collectMeanings(owner, name, new HashSet<>(), meanings);
      if (meanings.size() > 1) {
        table.ambiguous.add(name);
        table.starred.remove(name);
      }
    }
  }

  private static boolean push(@Nullable GraphModule module, BitSet seen, Deque<GraphModule> to) {
    if (module != null && !seen.get(module.index())) {
      seen.set(module.index());
      to.push(module);
    }
    return module != null;
  }

  private static void offer(Set<String> names, Table table, Set<String> repeated) {
    for (String name : names) {
      if (!name.equals("default") && !table.declares(name) && !table.starred.add(name)) {
        repeated.add(name);
      }
    }
  }

  /** Adds a key for each variable or namespace that {@code name} leads to. */
  private void collectMeanings(GraphModule module, String name, Set<String> seen, Set<String> to) {
    String key = module.index() + " " + name;
    if (!seen.add(key)) {
      return;
    }
    Table table = declared(module);
    Linkage.Import passed = table.passedOn.get(name);
    if (table.own.contains(name)) {
      to.add(key);
    } else if (passed != null) {
      GraphModule from = esTarget(module, passed.request());
      Dependency dependency = module.dependencies().get(passed.request());
      if (from != null && passed.use() == Linkage.Use.REEXPORT) {
        collectMeanings(from, passed.name(), seen, to);
      } else {
        to.add(dependency.module() + "/" + dependency.name() + "/" + passed.name());
      }
    } else {
      for (int star : module.script().linkage().stars()) {
        GraphModule from = esTarget(module, star);
        if (from != null) {
          collectMeanings(from, name, seen, to);
        }
      }
    }
  }
}
