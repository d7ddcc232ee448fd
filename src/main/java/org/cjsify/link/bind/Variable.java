package org.cjsify.link.bind;

import static java.util.Objects.requireNonNull;

import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/** A top-level variable of the bundle. It gets its name when a file is written. */
public final class Variable {
  /** What a variable holds. */
  public enum Role {
    /** What a statement of its owner gives it. */
    DECLARED,
    /** What the bundle supplies for a symbol of its owner, such as {@code require}. */
    SUPPLIED,
    /** The namespace object of an ES module. */
    NAMESPACE,
    /** The {@code module.exports} of any other. */
    EXPORTS,
    /** An object whose {@code default} is the default import of that, by {@code __esModule}. */
    DEFAULT_HOLDER,
    /** A namespace object that shows those exports. */
    VIEW,
    /** The same, but {@code default} is always {@code module.exports}, as in Node. */
    NODE_VIEW,
    /** An export of an external, named by its key; {@code *} is the namespace. */
    NATIVE,
    /** Something that only the code round the modules uses. */
    GLUE
  }

  private static final Symbol NO_SYMBOL =
      new Symbol(Symbol.Kind.VALUE, "", -1, "", 0, Symbol.NOWHERE);

  public final int id;
  public final Role role;
  public final @Nullable LinkedModule owner;

  /** Its index among the owner's symbols, or -1. */
  public final int index;

  public final Symbol symbol;

  /** The export's name for a native import, or the wished-for name of glue; else empty. */
  public final String key;

  Variable(int id, Role role, @Nullable LinkedModule owner, int index, String key) {
    this.id = id;
    this.role = role;
    this.owner = owner;
    this.index = index;
    this.symbol = owner == null || index < 0 ? NO_SYMBOL : owner.symbols.get(index);
    this.key = key;
  }

  /** Whether the imports of a module that is no ES module are its properties. */
  public boolean holdsExports() {
    return role == Role.EXPORTS || role == Role.DEFAULT_HOLDER;
  }

  /** The module of a variable that is no glue. */
  public LinkedModule module() {
    return requireNonNull(owner);
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
