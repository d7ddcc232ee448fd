package org.cjsify.link.format;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.graph.Dependency;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.link.select.Kept;
import org.cjsify.link.select.Selection;
import org.cjsify.source.Slice;
import org.cjsify.unit.NodeGlobals;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Symbol;

/** Writes what a file sets up before any of its modules runs. */
final class Prelude {
  private final TopScope scope;
  private final Bundle bundle;
  private final Selection selection;
  private final LinkOptions options;
  private final Host host;

  Prelude(TopScope scope, Host host) {
    this.scope = scope;
    this.host = host;
    bundle = scope.bundle;
    selection = bundle.selection;
    options = bundle.options;
  }

  /** Declares the file's helpers, once all the files have asked for theirs. */
  void writeHelpers(Outline out) {
    for (Map.Entry<Helper, Variable> each : scope.helpers.entrySet()) {
      out.declare("var").add(scope.names.of(each.getValue())).add("=");
      Slice text = each.getKey().text(options.minify());
      if (each.getKey() == Helper.LOADER) {
        out.add(scope.keepsAnnotations() ? "/*#__PURE__*/(" : "(").addItem(text).add(")(");
        addLoaderArguments(out);
        out.add(")");
      } else {
        out.addItem(text);
      }
      out.declared("var");
    }
  }

  private void addLoaderArguments(Outline out) {
    boolean standsForBundle = !options.node() && bundle.anyUnit(ScriptUnit.READS_MAIN);
    if (standsForBundle
        || bundle.anyUnit(ScriptUnit.COMPUTED_REQUIRE | ScriptUnit.COMPUTED_IMPORT)) {
      host.addRequire(out);
      if (!options.node()) {
        host.addModule(out.add(","));
      }
    }
  }

  void writeNamespaces(Outline out) {
    for (LinkedModule module : scope.chunk.modules) {
      Variable namespace = module.existing(Variable.Role.NAMESPACE);
      if (namespace == null || !selection.isUsed(namespace)) {
        continue;
      }
      Kept kept = selection.of(module);
      scope
          .pureCall(Helper.NAMESPACE, out.declare("var").add(scope.names.of(namespace)).add("="))
          .add("{");
      int count = 0;
      for (Map.Entry<String, Reference> export : kept.exports.entrySet()) {
        scope.thunk(out.comma(count++).line().addKey(export.getKey()).add(":"));
        scope.endThunk(scope.addValue(export.getValue(), null, out));
      }
      out.add(kept.openStars.isEmpty() ? "})" : "},1)").declared("var");
    }
  }

  /** Gives the loader the definitions, of which {@code files} are those of the CommonJS files. */
  void writeLoaders(Outline files, boolean filesAreAnArray, StandIns standIns, Outline out) {
    Definitions definitions = scope.definitions;
    if (definitions.isEmpty()) {
      return;
    }
    Helper loader = bundle.needsFullLoader() ? Helper.LOADER : Helper.SMALL_LOADER;
    scope.pureCall(loader, out.declare("var").add(scope.names.of(definitions.loaders())).add("="));
    if (!filesAreAnArray) {
      out.add("[").addItem(files).add(definitions.hasFiles() && definitions.hasOthers() ? "," : "");
      definitions.writeOthers(standIns, out);
      out.add("]");
    } else if (definitions.hasOthers()) {
      definitions.writeOthers(standIns, out.addItem(files).add(".concat(["));
      out.add("])");
    } else {
      out.addItem(files);
    }
    // What follows a CommonJS file on its line has no mapping.
    out.add(");\n");
    writeComputed(out);
  }

  private void writeComputed(Outline out) {
    int flags = 0;
    for (LinkedModule module : scope.chunk.modules) {
      flags |= selection.of(module).callsRequire ? module.unit.flags() : 0;
    }
    if ((flags & (ScriptUnit.COMPUTED_REQUIRE | ScriptUnit.COMPUTED_IMPORT)) != 0) {
      out.add(scope.helper(Helper.COMPUTED)).add("(").add(scope.helper(Helper.LOADER)).add(",{");
      int count = 0;
      for (Map.Entry<String, LinkedModule> path :
          ComputedPaths.of(bundle.graph.additional, options.extensions()).entrySet()) {
        scope.addLoader(path.getValue(), out.comma(count++).addQuoted(path.getKey()).add(":"));
      }
      out.add("});").line();
    }
    if ((flags & ScriptUnit.COMPUTED_IMPORT) != 0) {
      out.add(scope.helper(Helper.COMPUTED_IMPORT)).add("(").add(scope.helper(Helper.LOADER));
      out.add(",").add(scope.helper(Helper.VIEW)).add(",function($1){return ");
      out.add(options.es5() ? "Function(\"$1\",\"return import($1)\")($1)" : "import($1)");
      out.add(importsNatively() || options.esm() ? "},1);" : "});").line();
    }
  }

  /** Whether {@code import()} of what is left to the host is the host's own. */
  private boolean importsNatively() {
    return !options.node() && !options.es5() && !bundle.inPlace;
  }

  /**
   * Declares what ES modules get from the bundle: their {@code require}, {@code import.meta} and so
   * on.
   */
  void writeSupplied(Outline out) {
    for (LinkedModule module : scope.chunk.modules) {
      for (int i = 0; i < module.symbols.size(); i++) {
        Symbol symbol = module.symbols.get(i);
        if ((symbol.kind() != Symbol.Kind.COMMONJS && symbol.kind() != Symbol.Kind.VALUE)
            || !selection.isUsed(bundle.graph.variable(module, i))) {
          continue;
        }
        out.declare("var").add(scope.names.of(bundle.graph.variable(module, i))).add("=");
        if (symbol.kind() == Symbol.Kind.COMMONJS) {
          scope.addLoader(module.twin == null ? module : module.twin, out).add(".prepare().");
        }
        out.add(symbol.text()).declared("var");
      }
    }
  }

  /**
   * The modules that supply this file with Node's globals and the ES5 libraries, by their names.
   */
  Map<String, LinkedModule> suppliers() {
    Map<String, LinkedModule> suppliers = new TreeMap<>();
    for (LinkedModule module : scope.chunk.modules) {
      for (int request : selection.of(module).suppliers) {
        suppliers.put(module.unit.requests().get(request).specifier(), module.targets.get(request));
      }
    }
    return suppliers;
  }

  /**
   * Declares the names that modules take for globals. Each function of theirs must be able to see
   * these.
   */
  void declareGlobals(List<String> hidden, Outline out) {
    Set<String> used = new HashSet<>();
    for (LinkedModule module : scope.chunk.modules) {
      used.addAll(module.unit.linkage().globals());
      if (module.unit.has(ScriptUnit.EVAL)) {
        used.addAll(hidden);
      }
    }
    for (String name : hidden) {
      if (used.contains(name)) {
        declare(name, out).declared("var");
      }
    }
    if (options.node() && bundle.anyUnit(ScriptUnit.USES_GLOBAL) && used.contains("global")) {
      host.addGlobalObject(declare("global", out).add("="));
      out.declared("var");
    }
    Map<String, LinkedModule> suppliers = suppliers();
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

  void writeGlobals(Outline out) {
    Map<String, LinkedModule> suppliers = suppliers();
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

  /** Declares the functions that do {@code import()}, once all have been asked for. */
  void writeImporters(Outline out) {
    for (Map.Entry<Variable, Name> each : scope.importers.entrySet()) {
      Variable namespace = each.getKey();
      LinkedModule target = namespace.module();
      out.add("function").add(each.getValue()).add("(){return ");
      Chunk file = bundle.layout.dynamicChunks.get(target);
      if (target.kind == LinkedModule.Kind.NATIVE || (isHosted(target) && importsNatively())) {
        out.add("import(").addQuoted(target.name).add(")");
      } else if (file != null) {
        addImportOfFile(file, namespace, out);
      } else {
        out.add("Promise.resolve()");
        if (bundle.layout.hasWork(target)) {
          scope.addRunner(target, out.add(".then(")).add(")");
        }
        scope.endThunk(scope.thunk(out.add(".then(")).add(scope.names.of(namespace))).add(")");
      }
      out.add("}").line();
    }
  }

  private static boolean isHosted(LinkedModule module) {
    Dependency.Kind kind = module.dependency == null ? null : module.dependency.kind();
    return kind == Dependency.Kind.HOST || kind == Dependency.Kind.EXTERNAL;
  }

  private void addImportOfFile(Chunk file, Variable namespace, Outline out) {
    List<String> preloads = bundle.paths().preloads(scope.chunk, file);
    String load = "import(" + Outline.quoted(bundle.paths().path(scope.chunk, file)) + ")";
    if (preloads.isEmpty()) {
      out.add(load);
    } else {
      out.add(scope.helper(Helper.PRELOAD)).add("(import.meta.url,").addStrings(preloads);
      out.add(").then(()=>" + load + ")");
    }
    if (selection.isUsed(namespace)) {
      out.add(".then($1=>$1." + EsmFormat.exportNameOf(namespace) + ")");
    }
  }
}
