package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.lang.bizubee.Expression.Name;
import org.jspecify.annotations.Nullable;

/** The names in scope at the checker's place. A look-up takes one step, however deep that is. */
final class Names {
  private record Declaration(Name name, int depth, @Nullable Declaration shadowed) {}

  private final Tokens tokens;
  private final Facts facts;
  private final Map<String, Declaration> visible = new HashMap<>();
  private final List<Declaration> stack = new ArrayList<>();

  /** The offsets of names that repeat an earlier one of their scope. */
  private final BitSet repeats = new BitSet();

  private int depth;

  Names(Tokens tokens, Facts facts) {
    this.tokens = tokens;
    this.facts = facts;
  }

  void enterScope() {
    depth++;
  }

  void leaveScope() {
    while (!stack.isEmpty() && stack.get(stack.size() - 1).depth() == depth) {
      Declaration declaration = stack.remove(stack.size() - 1);
      if (declaration.shadowed() == null) {
        visible.remove(declaration.name().text());
      } else {
        visible.put(declaration.name().text(), declaration.shadowed());
      }
    }
    depth--;
  }

  /** Brings names into the current scope. Faults wait for {@link #confirm}, to come in order. */
  void declare(List<Name> names) {
    for (int i = 0; i < names.size(); i++) {
      Name name = names.get(i);
      Declaration shadowed = visible.get(name.text());
      if (shadowed != null && shadowed.depth() == depth) {
        repeats.set(name.start());
      } else {
        Declaration declaration = new Declaration(name, depth, shadowed);
        visible.put(name.text(), declaration);
        stack.add(declaration);
        facts.declared.add(name.text());
      }
    }
  }

  /** Checks a name at the place that declares it. */
  void confirm(Name name) {
    if (repeats.get(name.start())) {
      throw tokens.errorAt(name.start(), "'" + name.text() + "' is already declared in this scope");
    }
    if (isForbidden(name.text()) || isReadOnly(name.text())) {
      throw tokens.errorAt(
          name.start(), "strict JavaScript forbids declaring '" + name.text() + "'");
    }
  }

  boolean isVisible(Name name) {
    return visible.containsKey(name.text());
  }

  void read(Name name) {
    if (isVisible(name)) {
      return;
    }
    if (isForbidden(name.text())) {
      throw tokens.errorAt(
          name.start(), "strict JavaScript reserves the word '" + name.text() + "'");
    }
    facts.free.set(name.start());
  }

  void write(Name name) {
    if (isReadOnly(name.text())) {
      throw tokens.errorAt(name.start(), "'" + name.text() + "' cannot be assigned to");
    }
    read(name);
    Declaration declaration = visible.get(name.text());
    if (declaration != null) {
      facts.assigned.set(declaration.name().start());
    }
  }

  private static boolean isForbidden(String name) {
    return switch (name) {
      case "enum", "implements", "interface", "package", "private", "protected", "public" -> true;
      default -> false;
    };
  }

  private static boolean isReadOnly(String name) {
    return name.equals("eval") || name.equals("arguments");
  }
}
