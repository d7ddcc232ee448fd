package org.cjsify.link.select;

import java.util.HashMap;
import java.util.Map;
import org.cjsify.link.bind.Bindings;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.SymbolReferences;
import org.cjsify.link.bind.Variable;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a variable that never changes by the small constant, or other variable, that it holds.
 */
final class Inliner {
  private static final int LONGEST_LITERAL = 6;

  private final Bindings bindings;
  private final EarlyReads earlyReads;
  private final SymbolReferences bySymbol;
  private final EnumMembers enums;
  private final Map<LinkedModule, Boolean> acting = new HashMap<>();

  Inliner(Bindings bindings, EarlyReads earlyReads, Cycles cycles) {
    enums = new EnumMembers(cycles);
    this.bindings = bindings;
    this.earlyReads = earlyReads;
    bySymbol = new SymbolReferences(bindings.graph);
  }

  /** As {@link Bindings#of}, for a read. */
  @Nullable Reference of(LinkedModule module, int index) {
    Reference known = bySymbol.get(module, index);
    if (known == null) {
      Symbol symbol = module.symbols.get(index);
      known =
          symbol.kind() == Symbol.Kind.MEMBER
              ? member(of(module, symbol.source()), symbol.text())
              : bindings.of(module, index);
      known = known == null ? null : inlined(known);
      bySymbol.set(module, index, known);
    }
    return known;
  }

  private @Nullable Reference member(@Nullable Reference object, String key) {
    Variable variable = object == null ? null : object.whole();
    if (object == null || variable == null || variable.role != Variable.Role.DECLARED) {
      return bindings.member(object, key);
    }
    return enums.member(object, key);
  }

  Reference inlined(Reference reference) {
    Variable variable = reference.whole();
    if (variable == null || !isFixed(variable)) {
      return reference;
    }
    Symbol symbol = variable.symbol;
    if (!symbol.text().isEmpty() && symbol.text().length() <= LONGEST_LITERAL) {
      return Reference.literal(symbol.text()).after(reference.path());
    }
    Reference copied = symbol.source() < 0 ? null : of(variable.module(), symbol.source());
    if (copied == null || (copied.path() != null && runsOnlyIfUsed(variable.module()))) {
      return reference;
    }
    if (copied.variable() == null) {
      return copied.after(reference.path());
    }
    Variable original = copied.whole();
    return original != null && (original.role == Variable.Role.NAMESPACE || isFixed(original))
        ? copied.after(new Reference.Path(null, variable.module(), null)).after(reference.path())
        : reference;
  }

  /**
   * Whether a module has effects that would be lost if its copy of an import were bypassed, as in
   * {@code Menu.Item = Item; export default Menu} in a package that declares no side effects.
   */
  private boolean runsOnlyIfUsed(LinkedModule module) {
    if (module.hasSideEffects()) {
      return false;
    }
    Boolean known = acting.get(module);
    if (known == null) {
      known = false;
      for (int part = 0; part < module.parts.count; part++) {
        known |= module.parts.has(part, Parts.EFFECT | Parts.CONDITIONAL);
      }
      acting.put(module, known);
    }
    return known;
  }

  /** Whether every read of it gives the same value. */
  private boolean isFixed(Variable variable) {
    return variable.role == Variable.Role.DECLARED
        && !variable.symbol.has(Symbol.ASSIGNED)
        && !earlyReads.isEarly(variable);
  }

  /** What {@code typeof} always gives for a symbol, if that is a function. */
  @Nullable Reference typeOf(LinkedModule module, int symbol) {
    Reference reference = of(module, symbol);
    Variable variable = reference == null ? null : reference.whole();
    return variable != null && isFixed(variable) && variable.symbol.kind() == Symbol.Kind.FUNCTION
        ? Reference.literal("\"function\"")
        : null;
  }

  /** The literal that a symbol always is, however long; or empty. */
  String constantOf(LinkedModule module, int symbol) {
    Reference reference = of(module, symbol);
    Variable variable = reference == null ? null : reference.whole();
    if (variable != null) {
      return isFixed(variable) ? variable.symbol.text() : "";
    }
    return reference == null ? "" : reference.literal();
  }
}
