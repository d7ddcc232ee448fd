package org.cjsify.link.format;

import java.util.List;
import java.util.Map;
import org.cjsify.graph.Dependency;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Variable;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.link.select.Selection;

/** Writes the functions that stand for {@code import()}. */
final class Importers {
  private final TopScope scope;
  private final Bundle bundle;
  private final Selection selection;
  private final LinkOptions options;

  Importers(TopScope scope) {
    this.scope = scope;
    bundle = scope.bundle;
    selection = bundle.selection;
    options = bundle.options;
  }

  /** Whether {@code import()} of what is left to the host is the host's own. */
  boolean importsNatively() {
    return !options.node() && !options.es5() && !bundle.inPlace;
  }

  /** Declares the functions that do {@code import()}, once all have been asked for. */
  void write(Outline out) {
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
