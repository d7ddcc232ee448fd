package org.cjsify.link.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.Dependency;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.link.select.Kept;
import org.cjsify.source.ByteBuilder;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/** The definitions that one file gives the loader. {@code loader.js} describes them. */
final class Definitions {
  private final TopScope scope;
  private final Bundle bundle;
  private final Map<Object, Integer> numbers = new HashMap<>();

  /** The modules whose code is their definition's function. They come first. */
  private final List<LinkedModule> files = new ArrayList<>();

  /** The other modules, and the names of the functions that do {@code import()}. */
  private final List<Object> others = new ArrayList<>();

  private @Nullable Variable loaders;

  Definitions(TopScope scope) {
    this.scope = scope;
    this.bundle = scope.bundle;
    for (LinkedModule module : scope.chunk.modules) {
      if (bundle.selection.of(module).defined && !module.isEs() && module.source != null) {
        numbers.put(module, files.size());
        files.add(module);
      }
    }
    for (LinkedModule module : scope.chunk.modules) {
      Kept kept = bundle.selection.of(module);
      if (kept.defined || (module.isEs() && kept.callsRequire && module.twin == null)) {
        numberOf(module);
      }
    }
  }

  boolean isEmpty() {
    return numbers.isEmpty();
  }

  boolean hasFiles() {
    return !files.isEmpty();
  }

  boolean hasOthers() {
    return !others.isEmpty();
  }

  /** The array that the loader makes of them. */
  Variable loaders() {
    if (loaders == null) {
      loaders = bundle.glue("__modules", scope);
    }
    return loaders;
  }

  int numberOf(Object item) {
    Integer known = numbers.putIfAbsent(item, numbers.size());
    if (known == null) {
      others.add(item);
    }
    return known != null ? known : numbers.size() - 1;
  }

  /** Adds the definitions of CommonJS files, which name no variable of the bundle's. */
  void writeFiles(Outline out) {
    for (int i = 0; i < files.size(); i++) {
      LinkedModule module = files.get(i);
      out.comma(i).add("[");
      out.addItem(new Outline.Definition(module, JsonKeys.rangesOf(bundle.selection.of(module))));
      out.addItem(tail(module, false).add(']').view());
    }
  }

  /** Adds the rest, with commas between. */
  void writeOthers(StandIns standIns, Outline out) {
    for (int i = 0; i < others.size(); i++) {
      out.comma(i).line();
      if (!(others.get(i) instanceof LinkedModule module)) {
        out.add((Name) others.get(i));
      } else if (bundle.layout.homeOf(module) != scope.chunk) {
        scope.addLoader(module, out);
      } else if (module.dependency != null) {
        standIns.addValue(module, out.add("[function($1,$2){$2.exports=")).add("}");
        if (bundle.anyUnit(ScriptUnit.RESOLVES)) {
          standIns.addResolver(module, out);
        }
        out.add("]");
      } else {
        writeEs(module.isEs() ? module : requireNonNull(module.twin), out);
      }
    }
  }

  private void writeEs(LinkedModule module, Outline out) {
    Kept kept = bundle.selection.of(module);
    out.add("[function($1,$2){");
    if (bundle.layout.isAsync(module)) {
      String fault = module.name + " waits for a top-level await, so it cannot be required";
      out.add("throw new Error(").addQuoted(fault).add(")");
    } else {
      // The namespace is there at once, for a cycle that comes back before the module has run.
      if (kept.defined) {
        out.add("$2.exports=")
            .add(scope.names.of(bundle.graph.namespaceOf(module, false)))
            .add(";");
      }
      if (bundle.layout.hasWork(module) && (kept.defined || module.twin != null)) {
        scope.addRunner(module, out).add("();");
      }
      Reference chosen = kept.defined ? kept.exports.get("module.exports") : null;
      if (chosen != null) {
        scope.addValue(chosen, null, out.add("$2.exports="));
      }
    }
    boolean later =
        bundle.anyUnit(ScriptUnit.COMPUTED_IMPORT) && bundle.graph.additional.contains(module);
    out.add("}").add(tail(module, later).toString());
    if (later) {
      out.add(",{later:").add(scope.importer(module, module)).add("}");
    }
    out.add("]");
  }

  /** A definition's targets, id and specifiers, less any unused tail unless {@code whole}. */
  private ByteBuilder tail(LinkedModule module, boolean whole) {
    ScriptUnit unit = module.unit;
    // A computed require is relative to its module, which therefore keeps its path.
    boolean named =
        !bundle.options.minify()
            || bundle.anyUnit(ScriptUnit.READS_FILENAME)
            || (unit.has(ScriptUnit.COMPUTED_REQUIRE | ScriptUnit.COMPUTED_IMPORT)
                && !bundle.graph.additional.isEmpty());
    int count = bundle.selection.of(module).callsRequire ? unit.requests().size() : 0;
    while (count > 0 && !isCalledFor(unit.requests().get(count - 1))) {
      count--;
    }
    boolean byName = whole || (unit.has(ScriptUnit.REQUIRES_BY_NAME) && count > 0);
    ByteBuilder text = new ByteBuilder(named ? 128 : 16);
    if (named || byName || count > 0) {
      text.add(",[");
      int latest = numberOf(module.twin == null ? module : module.twin);
      for (int i = 0; i < count; i++) {
        int target = target(module, i);
        (i > 0 ? text.add(',') : text).addDecimal(target > latest ? latest - target : target);
        latest = Math.max(latest, target);
      }
      text.add(']');
    }
    if (named) {
      text.add(',').addQuoted("/".concat(module.name));
    } else if (byName) {
      text.add(",0");
    }
    if (byName) {
      addSpecifiers(module, count, text);
    }
    return text;
  }

  private static boolean isCalledFor(Request request) {
    return request.kind() == Request.Kind.REQUIRE || request.kind() == Request.Kind.DYNAMIC_IMPORT;
  }

  private int target(LinkedModule module, int request) {
    LinkedModule target = module.targets.get(request);
    Request.Kind kind = module.unit.requests().get(request).kind();
    Kept kept = bundle.selection.of(module);
    if (!kept.callsAll && (kind != Request.Kind.REQUIRE || !kept.requires.contains(target))) {
      return 0;
    }
    if (kind == Request.Kind.DYNAMIC_IMPORT) {
      return numberOf(scope.importer(module, target));
    }
    return kind == Request.Kind.REQUIRE ? numberOf(target) : 0;
  }

  private static void addSpecifiers(LinkedModule module, int count, ByteBuilder text) {
    List<Request> requests = module.unit.requests();
    text.add(",[");
    for (int i = 0; i < count; i++) {
      if (i > 0) {
        text.add(',');
      }
      if (requests.get(i).kind() == Request.Kind.REQUIRE && !isLeftToRunTime(module, i)) {
        text.addQuoted(requests.get(i).specifier());
      } else {
        text.add('0');
      }
    }
    text.add(']');
  }

  /** With no specifier to match, the loader goes on to the host's {@code require}. */
  private static boolean isLeftToRunTime(LinkedModule module, int request) {
    Dependency standIn = module.targets.get(request).dependency;
    return module.unit.requests().get(request).guessed()
        && standIn != null
        && standIn.kind() == Dependency.Kind.MISSING;
  }
}
