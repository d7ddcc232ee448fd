package org.cjsify.link.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.link.bind.Bindings;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.ModuleGraph;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.unit.Request;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;

/**
 * Finds the variables that may be used before their declarations have run, by going through the
 * modules in the order in which they run. A statement that calls anything is taken to use all that
 * it can reach. Any other variable can be inlined, or declared with {@code var}, and no program can
 * tell.
 */
final class EarlyReads {
  /** The order in a cycle depends on where it is entered. At most this many ways in are tried. */
  private static final int MAX_PASSES = 64;

  private final Bindings bindings;
  private final Cycles cycles;
  private final Declarations.All declarations;
  private final BitSet early = new BitSet();

  /**
   * Each part that reads a variable in its dead zone, and so throws, by its number in the graph.
   */
  private final BitSet throwing = new BitSet();

  /** The number of each module's first part. */
  private final int[] firstPart;

  /** The same for its first symbol, and which symbols have been followed since the pass began. */
  private final int[] firstSymbol;

  private final boolean[] followed;

  private final BitSet entered = new BitSet();
  private final BitSet initialized = new BitSet();
  private final BitSet reached = new BitSet();

  /** Whether the modules that wait for nothing are taken to have run. */
  private boolean onlyWaiting;

  EarlyReads(Bindings bindings, Cycles cycles, Declarations.All declarations) {
    this.bindings = bindings;
    this.cycles = cycles;
    this.declarations = declarations;
    List<LinkedModule> modules = bindings.graph.modules;
    firstPart = new int[modules.size()];
    firstSymbol = new int[modules.size()];
    int parts = 0;
    int symbols = 0;
    for (LinkedModule module : modules) {
      firstPart[module.index] = parts;
      firstSymbol[module.index] = symbols;
      parts += module.parts.count;
      symbols += module.symbols.size();
    }
    followed = new boolean[symbols];
  }

  boolean isEarly(Variable variable) {
    return early.get(variable.id);
  }

  boolean throwsAtOnce(LinkedModule module, int part) {
    return throwing.get(firstPart[module.index] + part);
  }

  /** With {@code apart}, each entry may run without the ones before it. */
  void find(boolean apart) {
    ModuleGraph graph = bindings.graph;
    for (LinkedModule entry : graph.entries) {
      run(entry);
    }
    List<LinkedModule> cyclicRoots = new ArrayList<>();
    for (LinkedModule root : otherRoots(apart)) {
      if (cycles.leadsToCycle(root)) {
        cyclicRoots.add(root);
      } else {
        run(root);
      }
    }
    for (int i = 0; i < cyclicRoots.size(); i++) {
      if (i < MAX_PASSES) {
        startAgain();
      }
      run(cyclicRoots.get(i));
    }
    startAgain();
    for (LinkedModule module : graph.modules) {
      if (cycles.isEnteredByRequire(module)
          || (cyclicRoots.size() > MAX_PASSES && cycles.isCyclic(module))) {
        assumeTheWorst(module);
      }
    }
    findInWaitingCycles();
  }

  /** A member of a cycle may run while a module that the cycle imports is still waiting. */
  private void findInWaitingCycles() {
    startAgain();
    onlyWaiting = true;
    for (LinkedModule module : bindings.graph.modules) {
      if (cycles.isCyclic(module) && cycles.leadsToAwait(module)) {
        assumeTheWorst(module);
      }
    }
  }

  private void noteEarly(Variable variable) {
    if (!onlyWaiting || cycles.leadsToAwait(variable.module())) {
      early.set(variable.id);
    }
  }

  /** The ES modules, other than the first entry, from which a run of modules may start. */
  private Set<LinkedModule> otherRoots(boolean apart) {
    ModuleGraph graph = bindings.graph;
    Set<LinkedModule> roots = new LinkedHashSet<>(graph.additional);
    if (apart) {
      roots.addAll(graph.entries.subList(Math.min(1, graph.entries.size()), graph.entries.size()));
    }
    for (LinkedModule module : graph.modules) {
      boolean onlyImports = module.targets.size() == module.imports.size();
      for (int i = 0; !onlyImports && i < module.targets.size(); i++) {
        if (module.targets.get(i).isEs()
            && module.unit.requests().get(i).kind() != Request.Kind.IMPORT) {
          roots.add(module.targets.get(i));
        }
      }
      if (module.isEs() && module.twin != null) {
        roots.add(module);
      }
    }
    return roots;
  }

  private void startAgain() {
    entered.clear();
    initialized.clear();
    reached.clear();
    Arrays.fill(followed, false);
  }

  private void assumeTheWorst(LinkedModule module) {
    if (module.isEs()) {
      reachExports(module);
      for (int part = 0; part < module.parts.count; part++) {
        reach(module, part);
      }
    }
  }

  private void run(LinkedModule module) {
    if (entered.get(module.index)) {
      return;
    }
    entered.set(module.index);
    if (!module.isEs()) {
      return;
    }
    for (int i = 0; i < module.imports.size(); i++) {
      run(module.imports.get(i));
    }
    Parts parts = module.parts;
    for (int part = 0; part < parts.count; part++) {
      if (parts.has(part, Parts.CLASS)) {
        // A class's static members can read it before its declaration has finished.
        initialized.set(bindings.graph.variable(module, parts.symbol[part]).id);
      }
      if (!parts.has(part, Parts.FUNCTION)) {
        run(module, part);
      }
    }
  }

  private void run(LinkedModule module, int part) {
    Holes holes = module.holes;
    int first = module.parts.firstHole[part];
    int end = module.parts.firstHole[part + 1];
    boolean calls = module.parts.has(part, Parts.CALLS | Parts.CONDITIONAL);
    int filledUpTo = 0;
    for (int hole = first; hole < end; hole++) {
      int flags = holes.flags[hole];
      boolean now = (flags & Holes.DEFERRED) == 0;
      if ((flags & Holes.KIND) > Holes.WRITE || holes.start[hole] < filledUpTo || !(now || calls)) {
        continue;
      }
      Reference reference = bindings.of(module, holes.operand[hole]);
      Variable variable = reference == null ? null : reference.variable();
      filledUpTo = reference == null ? filledUpTo : holes.end[hole];
      if (variable != null) {
        if (now && variable.symbol.kind() == Symbol.Kind.LEXICAL && !initialized.get(variable.id)) {
          throwing.set(firstPart[module.index] + part);
        }
        use(variable, calls);
      }
    }
    for (int hole = first; hole < end; hole++) {
      if ((holes.flags[hole] & Holes.KIND) == Holes.DECLARE) {
        initialized.set(bindings.graph.variable(module, holes.operand[hole]).id);
      }
    }
  }

  private void use(Variable variable, boolean mayCall) {
    if (variable.role == Variable.Role.NAMESPACE && mayCall && !reached.get(variable.id)) {
      reached.set(variable.id);
      reachExports(variable.module());
    }
    if (variable.holdsExports() && !entered.get(variable.module().index)) {
      noteEarly(variable);
    }
    if (variable.role != Variable.Role.DECLARED) {
      return;
    }
    if (variable.symbol.kind() != Symbol.Kind.FUNCTION && !initialized.get(variable.id)) {
      noteEarly(variable);
    }
    if (mayCall && !reached.get(variable.id)) {
      reached.set(variable.id);
      Declarations own = declarations.of(variable.module());
      for (int at = own.last(variable.index); at != Declarations.NONE; at = own.before(at)) {
        reach(variable.module(), own.part(at));
      }
    }
  }

  private void reachExports(LinkedModule module) {
    for (Reference export : bindings.exportsOf(module).values()) {
      if (export.variable() != null) {
        use(export.variable(), true);
      }
    }
  }

  private void reach(LinkedModule module, int part) {
    Holes holes = module.holes;
    int first = firstSymbol[module.index];
    int end = module.parts.firstHole[part + 1];
    int filledUpTo = 0;
    for (int hole = module.parts.firstHole[part]; hole < end; hole++) {
      if ((holes.flags[hole] & Holes.KIND) > Holes.WRITE || holes.start[hole] < filledUpTo) {
        continue;
      }
      int symbol = holes.operand[hole];
      if (!followed[first + symbol]) {
        Reference reference = bindings.of(module, symbol);
        if (reference == null) {
          continue;
        }
        followed[first + symbol] = true;
        if (reference.variable() != null) {
          use(reference.variable(), true);
        }
      }
      filledUpTo = holes.end[hole];
    }
  }
}
