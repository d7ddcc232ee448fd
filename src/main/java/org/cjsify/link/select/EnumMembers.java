package org.cjsify.link.select;

import java.util.HashMap;
import java.util.Map;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/** Knows the constant members of TypeScript's enums. */
final class EnumMembers {
  /** Copies of a longer one would cost more bytes than the enum. */
  private static final int LONGEST_LITERAL = 202;

  private final Cycles cycles;
  private final Map<LinkedModule, Map<String, String>> byModule = new HashMap<>();

  EnumMembers(Cycles cycles) {
    this.cycles = cycles;
  }

  /**
   * The literal for a member of {@code object}, or null if that is no enum with such a constant.
   */
  @Nullable Reference member(@Nullable Reference object, String key) {
    Variable variable = object == null ? null : object.whole();
    if (object == null
        || variable == null
        || variable.role != Variable.Role.DECLARED
        || !variable.module().unit.has(ScriptUnit.TYPESCRIPT)) {
      return null;
    }
    String literal = membersOf(variable.module()).get(variable.index + " " + key);
    // In a cycle, a const enum may be read before its module has run.
    return literal == null
            || (literal.length() > LONGEST_LITERAL && !cycles.isCyclic(variable.module()))
        ? null
        : Reference.literal(literal).after(object.path());
  }

  private Map<String, String> membersOf(LinkedModule module) {
    Map<String, String> members = byModule.get(module);
    if (members == null) {
      members = new HashMap<>();
      for (Symbol symbol : module.symbols) {
        if (symbol.kind() == Symbol.Kind.ENUM_MEMBER) {
          members.put(symbol.source() + " " + symbol.name(), symbol.text());
        }
      }
      byModule.put(module, members);
    }
    return members;
  }
}
