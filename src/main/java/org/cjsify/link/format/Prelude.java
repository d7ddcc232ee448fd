package org.cjsify.link.format;

import java.util.Map;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.link.select.Kept;
import org.cjsify.link.select.Selection;
import org.cjsify.source.Slice;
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
        addGetter(export, out.comma(count++));
      }
      out.add(kept.openStars.isEmpty() ? "})" : "},1)").declared("var");
    }
  }

  private void addGetter(Map.Entry<String, Reference> export, Outline out) {
    scope.thunk(out.line().addKey(export.getKey()).add(":"));
    scope.endThunk(scope.addValue(export.getValue(), null, out));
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
    // Nothing else can be mapped on the last line of a CommonJS file, so that line ends here.
    out.add(");\n");
    writeComputed(out);
  }

  private void writeComputed(Outline out) {
    if (!scope.anyUnit(ScriptUnit.COMPUTED_REQUIRE | ScriptUnit.COMPUTED_IMPORT)) {
      return;
    }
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
      out.add(new Importers(scope).importsNatively() || options.esm() ? "},1);" : "});").line();
    }
  }

  /**
   * Declares what ES modules get from the bundle: their {@code require}, {@code import.meta} and so
   * on.
   */
  void writeSupplied(Outline out) {
    for (LinkedModule module : scope.chunk.modules) {
      int count = selection.of(module).usesSupplied ? module.symbols.size() : 0;
      for (int i = 0; i < count; i++) {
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
}
