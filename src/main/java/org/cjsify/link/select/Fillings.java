package org.cjsify.link.select;

import org.cjsify.link.bind.Bindings;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.unit.parts.Condition;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Decides what other modules make of a part: what fills its holes, and whether it has an effect.
 */
final class Fillings {
  private final Selection selection;
  private final Bindings bindings;
  private final boolean shake;
  private @Nullable Inliner inliner;
  private @Nullable EnumMembers enums;

  Fillings(Selection selection) {
    this.selection = selection;
    bindings = selection.bindings;
    shake = selection.options.shake();
  }

  Inliner inliner() {
    if (inliner == null) {
      inliner = new Inliner(bindings, selection.earlyReads(), selection.cycles);
    }
    return inliner;
  }

  boolean hasEffect(LinkedModule module, int part) {
    Parts parts = module.parts;
    if (parts.has(part, Parts.EFFECT) || !shake) {
      return parts.has(part, Parts.EFFECT | Parts.CONDITIONAL);
    }
    if (parts.has(part, Parts.CONDITIONAL)) {
      for (int hole = parts.firstHole[part]; hole < parts.firstHole[part + 1]; hole++) {
        int conditions = module.holes.flags[hole] & Holes.CONDITIONS;
        if (conditions != 0
            && !meets(inliner().of(module, module.holes.operand[hole]), conditions)) {
          return true;
        }
      }
    }
    return selection.earlyReads().throwsAtOnce(module, part);
  }

  private static boolean meets(@Nullable Reference reference, int conditions) {
    if (reference == null || conditions == Holes.MUST_RESOLVE) {
      return reference != null;
    }
    boolean called = (conditions & Holes.MUST_BE_PURE) != 0;
    Variable variable = reference.whole();
    if (variable == null) {
      return !called && reference.variable() == null;
    }
    int key = (conditions & Holes.MUST_BE_PRIMITIVE) == 0 ? Symbol.KEY : 0;
    return variable.symbol.has(called ? Symbol.NO_SIDE_EFFECTS : Symbol.PRIMITIVE | key);
  }

  /**
   * Null if the hole stays as it is. {@code valueUsed} says whether what its part declares is used.
   */
  @Nullable Reference of(LinkedModule module, int hole, boolean valueUsed) {
    int flags = module.holes.flags[hole];
    int operand = module.holes.operand[hole];
    int kind = flags & Holes.KIND;
    if (kind == Holes.READ) {
      if ((flags & Holes.TYPEOF) != 0) {
        return inliner().typeOf(module, operand);
      }
      if ((flags & Holes.CALLEE) != 0 && needsThis(module, operand)) {
        return null;
      }
      return read(module, operand);
    }
    if ((flags & Holes.VALUE_ONLY) != 0) {
      boolean dropped =
          !valueUsed && (operand < 0 || meets(read(module, operand), Holes.MUST_BE_PURE));
      return dropped ? Kept.DEAD : null;
    }
    if (kind == Holes.BRANCH) {
      Condition condition = module.unit.linkage().body().conditions().get(operand);
      Boolean truth = new Tests(inliner(), module).truthOf(condition);
      return truth != null && truth == ((flags & Holes.NEGATED) != 0) ? Kept.DEAD : null;
    }
    return kind == Holes.WRITE || kind == Holes.DECLARE ? bindings.of(module, operand) : null;
  }

  /** Whether calling this symbol is {@code ns.f()}, for a function that reads {@code this}. */
  private boolean needsThis(LinkedModule module, int symbol) {
    Reference callee =
        module.symbols.get(symbol).kind() == Symbol.Kind.MEMBER ? read(module, symbol) : null;
    Variable function = callee == null ? null : callee.whole();
    return function != null && function.symbol.has(Symbol.READS_THIS);
  }

  private @Nullable Reference read(LinkedModule module, int symbol) {
    if (shake) {
      return inliner().of(module, symbol);
    }
    Reference found = bindings.of(module, symbol);
    return found == null && selection.cycles.isCyclic(module) ? enumMember(module, symbol) : found;
  }

  /** In a cycle, a {@code const enum} may be read before its module has run. */
  private @Nullable Reference enumMember(LinkedModule module, int index) {
    Symbol symbol = module.symbols.get(index);
    enums = enums != null ? enums : new EnumMembers(selection.cycles);
    return symbol.kind() == Symbol.Kind.MEMBER
        ? enums.member(bindings.of(module, symbol.source()), symbol.text())
        : null;
  }
}
