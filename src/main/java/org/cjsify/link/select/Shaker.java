package org.cjsify.link.select;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.link.bind.Bindings;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.ModuleGraph;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Star;
import org.cjsify.link.bind.Variable;
import org.cjsify.unit.Request;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Marks what is used: all that can be reached from the entries' exports and from statements that
 * have effects. Without shaking, every statement counts as one of those.
 */
final class Shaker {
  private final Selection selection;
  private final Bindings bindings;
  private final ModuleGraph graph;
  private final boolean shake;
  private final Fillings fillings;
  private final Map<LinkedModule, Boolean> acting = new HashMap<>();
  private final Map<Star, Boolean> owing = new HashMap<>();
  private final Set<Star> passed = new HashSet<>();

  Shaker(Selection selection) {
    this.selection = selection;
    this.bindings = selection.bindings;
    this.graph = selection.graph;
    this.shake = selection.options.shake();
    fillings = new Fillings(selection);
  }

  void run() {
    for (LinkedModule module : graph.includes) {
      keep(module);
    }
    for (int i = 0; i < graph.entries.size(); i++) {
      LinkedModule entry = graph.entries.get(i);
      keep(entry);
      if (selection.options.split() || i == graph.entries.size() - 1) {
        export(entry);
      }
    }
    for (LinkedModule module : graph.additional) {
      require(module);
    }
  }

  private void export(LinkedModule entry) {
    if (!entry.isEs()) {
      useWhole(graph.variable(entry, Variable.Role.EXPORTS));
      return;
    }
    Kept kept = useExports(entry);
    boolean any = !kept.exports.isEmpty() || !kept.openStars.isEmpty();
    if (!graph.esm && (any || selection.options.exported())) {
      useWhole(graph.namespaceOf(entry, false));
    }
  }

  /** Keeps a module with all its effects. */
  private Kept keep(LinkedModule module) {
    Kept kept = passThrough(module);
    if (!kept.runs) {
      kept.runs = true;
      if (module.isEs()) {
        keepEffects(kept);
      } else {
        followCalls(kept);
      }
    }
    return kept;
  }

  /** Keeps a module's place among the others, and the effects of those that it imports. */
  private Kept passThrough(LinkedModule module) {
    Kept kept = selection.kept[module.index];
    if (kept != null) {
      return kept;
    }
    kept = new Kept(module);
    selection.kept[module.index] = kept;
    List<Request> requests = module.unit.requests();
    for (int i = 0; i < requests.size(); i++) {
      if (module.runsFirst(i) && (!shake || runsForItsEffects(module, i))) {
        keep(module.targets.get(i));
      }
    }
    for (int i = 0; i < requests.size(); i++) {
      if (requests.get(i).kind() == Request.Kind.GLOBAL
          && (!module.isEs() || requests.get(i).specifier().startsWith(Es5Libraries.PREFIX))) {
        supply(kept, i);
      }
    }
    return kept;
  }

  /**
   * Whether an import runs even if none of its names is used. A package that has no side effects,
   * and only re-exports another, says that it does not rely on that one's.
   */
  private static boolean runsForItsEffects(LinkedModule module, int request) {
    if (!module.targets.get(request).hasSideEffects()) {
      return false;
    }
    return module.hasSideEffects()
        || module.unit.requests().get(request).specifier().startsWith(".")
        || !module.unit.linkage().stars().contains(request);
  }

  private void supply(Kept kept, int request) {
    kept.suppliers.add(request);
    keep(kept.module.targets.get(request));
  }

  /** Keeps all that a module's own {@code require} can load. */
  private void followCalls(Kept kept) {
    if (kept.callsAll) {
      return;
    }
    kept.callsAll = true;
    kept.callsRequire = true;
    LinkedModule module = kept.module;
    kept.requires.addAll(module.requires);
    for (int i = 0; i < module.requires.size(); i++) {
      LinkedModule target = module.requires.get(i);
      if (target == module.twin) {
        keep(target);
      } else {
        require(target);
      }
    }
    List<Request> requests = module.unit.requests();
    for (int i = 0; i < requests.size(); i++) {
      if (requests.get(i).kind() == Request.Kind.DYNAMIC_IMPORT) {
        importLater(kept, module.targets.get(i));
      }
    }
  }

  /** Keeps what one request of an ES module's {@code require} loads; all of them for -1. */
  private void followCall(Kept kept, int request) {
    if (request < 0 || kept.module.unit.has(ScriptUnit.REQUIRES_BY_NAME)) {
      followCalls(kept);
      return;
    }
    kept.callsRequire = true;
    kept.requires.add(kept.module.targets.get(request));
    require(kept.module.targets.get(request));
  }

  private void require(LinkedModule module) {
    Kept kept = keep(module);
    kept.defined = true;
    kept.keys = null;
    if (module.isEs() || module.kind == LinkedModule.Kind.NATIVE) {
      useWhole(graph.namespaceOf(module, false));
    }
  }

  private void importLater(Kept importer, LinkedModule target) {
    importer.dynamicImports.add(target);
    if (target.kind == LinkedModule.Kind.NATIVE) {
      return;
    }
    // A file of its own gives an ES module a namespace, unless names are added to that late.
    if (!selection.options.split() || !target.isEs() || !useExports(target).openStars.isEmpty()) {
      useWhole(graph.namespaceOf(target, importer.module.unit.has(ScriptUnit.NODE_INTEROP)));
    }
  }

  private void keepEffects(Kept kept) {
    LinkedModule module = kept.module;
    for (int part = 0; part < module.parts.count; part++) {
      boolean effect = fillings.hasEffect(module, part);
      kept.hasEffect |= effect;
      if (!shake || module.isIsolated()) {
        keepValue(kept, part);
      } else if (effect && !kept.liveParts[part]) {
        fill(kept, part);
      }
    }
    for (int i = 0; module.isIsolated() && i < module.symbols.size(); i++) {
      Reference reference = bindings.of(module, i);
      if (reference != null && module.symbols.get(i).kind() != Symbol.Kind.MEMBER) {
        use(kept, reference);
      }
    }
  }

  /** Keeps all of a part, which may have been kept already for its effects alone. */
  private void keepValue(Kept kept, int part) {
    if (!kept.usedParts[part]) {
      kept.usedParts[part] = true;
      if (!kept.liveParts[part] || lostAValue(kept, part)) {
        fill(kept, part);
      }
    }
  }

  private static boolean lostAValue(Kept kept, int part) {
    Parts parts = kept.module.parts;
    for (int hole = parts.firstHole[part]; hole < parts.firstHole[part + 1]; hole++) {
      if ((kept.module.holes.flags[hole] & Holes.VALUE_ONLY) != 0 && kept.fillings[hole] != null) {
        return true;
      }
    }
    return false;
  }

  private void fill(Kept kept, int part) {
    kept.liveParts[part] = true;
    LinkedModule module = kept.module;
    Holes holes = module.holes;
    int filledUpTo = 0;
    int end = module.parts.firstHole[part + 1];
    for (int hole = module.parts.firstHole[part]; hole < end; hole++) {
      if (holes.start[hole] < filledUpTo) {
        continue;
      }
      boolean simple =
          (holes.flags[hole] & (Holes.KIND | Holes.TYPEOF | Holes.CALLEE)) == Holes.READ;
      Reference filling = simple ? kept.reads[holes.operand[hole]] : null;
      if (filling == null) {
        filling = fillHole(kept, hole, kept.usedParts[part]);
      }
      kept.fillings[hole] = filling;
      if (filling != null) {
        filledUpTo = holes.end[hole];
      }
    }
  }

  private @Nullable Reference fillHole(Kept kept, int hole, boolean valueUsed) {
    Reference filling = fillings.of(kept.module, hole, valueUsed);
    if (filling == null || (filling.variable() == null && !owesEffects(filling))) {
      return filling;
    }
    int kind = kept.module.holes.flags[hole] & Holes.KIND;
    int symbol = kept.module.holes.operand[hole];
    if (kind == Holes.WRITE) {
      use(kept, filling);
    } else if (kind == Holes.READ && kept.reads[symbol] == null) {
      kept.reads[symbol] = filling;
      use(kept, filling);
    }
    return filling;
  }

  /**
   * Whether an inlined constant comes through a module that runs only if an export is used, and
   * that may do something when it does.
   */
  private boolean owesEffects(Reference constant) {
    for (Reference.Path step = constant.path(); step != null; step = step.rest()) {
      if (owesEffects(step.stars()) || owesEffects(step.module())) {
        return true;
      }
    }
    return false;
  }

  private boolean owesEffects(@Nullable Star star) {
    if (star == null) {
      return false;
    }
    Boolean known = owing.get(star);
    if (known == null) {
      known = owesEffects(star.from) || owesEffects(star.module);
      owing.put(star, known);
    }
    return known;
  }

  private boolean owesEffects(LinkedModule module) {
    return !module.hasSideEffects() && mayAct(module);
  }

  private boolean mayAct(LinkedModule module) {
    Boolean known = acting.get(module);
    if (known == null) {
      known = false;
      for (int i = 0; i < module.imports.size(); i++) {
        known |= module.imports.get(i).hasSideEffects();
      }
      for (int part = 0; !known && part < module.parts.count; part++) {
        known = fillings.hasEffect(module, part);
      }
      acting.put(module, known);
    }
    return known;
  }

  private void use(Kept user, Reference reference) {
    user.uses.add(reference);
    for (Reference.Path step = reference.path(); step != null; step = step.rest()) {
      passStars(step.stars(), reference);
      // The last step declares the name, even if that has been replaced by its constant.
      if (step.rest() == null) {
        keep(step.module());
      } else {
        pass(step.module(), reference);
      }
    }

    Variable variable = reference.variable();
    if (variable == null) {
      return;
    }
    Set<String> keys = keep(variable.module()).keys;
    if (keys != null && reference.property() != null) {
      keys.add(reference.property());
      selection.usedVariables.set(variable.id);
    } else {
      useWhole(variable);
    }
  }

  private void passStars(@Nullable Star star, Reference reference) {
    if (star != null && (passed.add(star) || star.anyReadExports)) {
      passStars(star.from, reference);
      pass(star.module, reference);
    }
  }

  /** Keeps what is needed of a module that passes a name on. */
  private void pass(LinkedModule module, Reference reference) {
    if (!shake || module.hasSideEffects() || mayChange(module, reference.variable())) {
      keep(module);
    } else {
      passThrough(module);
    }
  }

  // import a from './a.js'; a.x = 1; export { a }
  private boolean mayChange(LinkedModule module, @Nullable Variable passedOn) {
    for (int symbol : module.readExports()) {
      Reference reference = bindings.of(module, symbol);
      if (passedOn != null && reference != null && passedOn.equals(reference.variable())) {
        return true;
      }
    }
    return false;
  }

  private void useWhole(Variable variable) {
    LinkedModule module = variable.module();
    Kept kept = keep(module);
    kept.keys = null;
    if (selection.isUsed(variable)) {
      return;
    }
    selection.usedVariables.set(variable.id);
    switch (variable.role) {
      case DECLARED -> keepDeclarations(kept, variable);
      case SUPPLIED -> useSupplied(kept, variable.symbol);
      case NAMESPACE -> useExports(module);
      case DEFAULT_HOLDER, VIEW, NODE_VIEW ->
          useWhole(graph.variable(module, Variable.Role.EXPORTS));
      default -> {}
    }
  }

  private void keepDeclarations(Kept kept, Variable variable) {
    if (shake) {
      Declarations own = selection.declarations.of(kept.module);
      for (int at = own.last(variable.index); at != Declarations.NONE; at = own.before(at)) {
        keepValue(kept, own.part(at));
      }
    }
  }

  private void useSupplied(Kept kept, Symbol symbol) {
    kept.usesSupplied = true;
    switch (symbol.kind()) {
      case DYNAMIC_IMPORT -> importLater(kept, kept.module.targets.get(symbol.source()));
      case GLOBAL -> supply(kept, symbol.source());
      case COMMONJS -> followCall(kept, symbol.source());
      default -> {}
    }
  }

  private Kept useExports(LinkedModule module) {
    Kept kept = keep(module);
    if (kept.exportsUsed) {
      return kept;
    }
    kept.exportsUsed = true;
    kept.exports = shake ? inlined(bindings.exportsOf(module)) : bindings.exportsOf(module);
    kept.openStars = bindings.openStarsOf(module);
    for (Reference export : kept.exports.values()) {
      use(kept, export);
    }

    for (Reference object : kept.openStars) {
      use(kept, object);
    }
    return kept;
  }

  private Map<String, Reference> inlined(Map<String, Reference> exports) {
    Map<String, Reference> inlined = new LinkedHashMap<>(2 * exports.size());
    for (Map.Entry<String, Reference> export : exports.entrySet()) {
      inlined.put(export.getKey(), fillings.inliner().inlined(export.getValue()));
    }
    return inlined;
  }
}
