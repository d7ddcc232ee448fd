package org.cjsify.link.format;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Variable;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.link.chunk.Layout;
import org.cjsify.unit.ScriptUnit;

/**
 * The code of one file that is the same in every format: its prelude, its lazy modules and its
 * steps.
 */
final class Body {
  private final TopScope scope;
  private final Bundle bundle;
  private final Layout layout;
  private final Host host;
  private final StandIns standIns;
  final Prelude prelude;
  final Globals globals;
  final Outline outline;

  /** Where the helpers go. */
  final Outline helpers;

  Body(TopScope scope, Host host) {
    this.scope = scope;
    this.host = host;
    bundle = scope.bundle;
    layout = bundle.layout;
    standIns = new StandIns(scope, host);
    prelude = new Prelude(scope, host);
    globals = new Globals(scope, host);
    outline = scope.newOutline();
    helpers = outline.section();
  }

  /**
   * Declares the functions of the included scripts, which must not be strict code if that can be
   * helped.
   */
  void writeIncludes(Outline out) {
    if (!scope.anyUnit(ScriptUnit.SCRIPT)) {
      return;
    }
    for (LinkedModule module : scope.chunk.modules) {
      if (module.unit.has(ScriptUnit.SCRIPT)) {
        out.add("var").add(scope.glue(module, "script")).add("=");
        out.addItem(new Outline.Definition(module, List.of())).add(";\n");
      }
    }
  }

  /**
   * Fills the outline.
   *
   * @param files the definitions of the CommonJS files: an array, or else its items
   */
  void write(Outline files, boolean filesAreAnArray) {
    Outline top = outline.section();
    prelude.writeNamespaces(outline);
    Outline importers = outline.section();
    Outline wrapped = outline.section();
    prelude.writeLoaders(files, filesAreAnArray, standIns, outline);
    writeEntryOfHost();
    prelude.writeSupplied(outline);
    globals.assignAll(outline);
    ModuleWriter writer = new ModuleWriter(scope, standIns, top);
    for (LinkedModule module : scope.chunk.modules) {
      if (module.isIsolated()
          || (layout.hasWork(module)
              && scope.hasInit(module)
              && (module.isEs() || bundle.isImported(module)))) {
        writer.writeWrapped(module, wrapped);
      }
      if (layout.isHoisted(module)) {
        writer.writeInPlace(module, outline);
      }
    }
    writeSteps(writer);
    new Importers(scope).write(importers);
  }

  /** Under Node itself, the last entry takes the bundle's place among the host's modules. */
  private void writeEntryOfHost() {
    LinkedModule entry = scope.chunk.exporter();
    if (entry == null || bundle.options.node() || scope.chunk.kind != Chunk.Kind.ENTRY) {
      return;
    }
    if (bundle.inPlace && entry.isEs()) {
      Variable namespace = bundle.graph.namespaceOf(entry, false);
      host.addModule(outline);
      host.addModule(outline.add("&&("));
      outline.add(".exports=").add(scope.names.of(namespace)).add(");").line();
    } else if (bundle.inPlace) {
      host.addModule(outline);
      host.addModule(scope.addLoader(entry, outline.add("&&(")).add(".prepare().module="));
      outline.add(");").line();
    }
    boolean hasModule =
        entry.kind == LinkedModule.Kind.COMMONJS || bundle.selection.of(entry).callsRequire;
    if (hasModule && bundle.anyUnit(ScriptUnit.READS_MAIN)) {
      host.addIsMain(scope.addLoader(entry, outline).add(".enter("));
      outline.add(");").line();
    }
  }

  private void writeSteps(ModuleWriter writer) {
    List<LinkedModule> awaited = new ArrayList<>();
    for (LinkedModule module : scope.chunk.steps) {
      if (!layout.isLazy(module)) {
        if (!layout.isHoisted(module)) {
          writer.writeInPlace(module, outline);
        }
      } else if (bundle.options.esm() && (layout.isAsync(module) || !awaited.isEmpty())) {
        awaited.add(module);
      } else if (layout.hasWork(module)) {
        scope.addRunner(module, outline).add("();").line();
      }
    }
    if (!awaited.isEmpty()) {
      writeAwait(awaited);
    }
  }

  /** Several entries are as siblings: one that awaits does not hold up the next. */
  private void writeAwait(List<LinkedModule> modules) {
    outline.add(modules.size() > 1 ? "await Promise.all([" : "await");
    int count = 0;
    for (LinkedModule module : modules) {
      if (layout.hasWork(module)) {
        outline.comma(count++).add(layout.isAsync(module) ? "" : "void");
        scope.addRunner(module, outline).add("()");
      }
    }
    outline.add(modules.size() > 1 ? "]);" : ";").line();
  }
}
