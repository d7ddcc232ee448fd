package org.cjsify.link.select;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.cjsify.link.bind.Bindings;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.ModuleGraph;
import org.cjsify.link.bind.TypeImports;
import org.cjsify.link.bind.Variable;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/** What a bundle keeps of a graph. {@link Shaker} fills it in. */
public final class Selection {
  /**
   * How the graph will be written.
   *
   * @param shake whether unused code is dropped, and constants inlined
   * @param split whether each entry and each target of {@code import()} gets a file of its own
   * @param exported whether a script's host gets the last entry's exports even if there are none
   */
  public record Options(boolean shake, boolean split, boolean exported) {}

  public final Bindings bindings;
  public final ModuleGraph graph;
  public final Options options;
  public final Cycles cycles;
  final Declarations.All declarations;
  final @Nullable Kept[] kept;
  final BitSet usedVariables = new BitSet();
  private @Nullable EarlyReads earlyReads;

  private Selection(Bindings bindings, Options options) {
    this.bindings = bindings;
    this.graph = bindings.graph;
    this.options = options;
    cycles = new Cycles(graph);
    declarations = new Declarations.All(graph);
    kept = new Kept[graph.modules.size()];
  }

  public static Selection of(Bindings bindings, Options options) {
    for (LinkedModule module : bindings.graph.modules) {
      if (module.unit.has(ScriptUnit.TYPESCRIPT)) {
        TypeImports.drop(bindings, module);
      }
    }
    Selection selection = new Selection(bindings, options);
    new Shaker(selection).run();
    return selection;
  }

  public boolean isKept(LinkedModule module) {
    return kept[module.index] != null;
  }

  /** What is kept of a module that is. */
  public Kept of(LinkedModule module) {
    return requireNonNull(kept[module.index]);
  }

  public boolean isUsed(@Nullable Variable variable) {
    return variable != null && usedVariables.get(variable.id);
  }

  /** Whether it may be used before its declaration has run. */
  public boolean isEarly(Variable variable) {
    return earlyReads().isEarly(variable);
  }

  /** Worked out on demand: a plain build whose modules all run at once never asks. */
  EarlyReads earlyReads() {
    if (earlyReads == null) {
      earlyReads = new EarlyReads(bindings, cycles, declarations);
      earlyReads.find(options.split());
    }
    return earlyReads;
  }
}
