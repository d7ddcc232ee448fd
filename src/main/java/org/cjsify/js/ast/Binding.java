package org.cjsify.js.ast;

import org.jspecify.annotations.Nullable;

/** One variable: what all the identifiers that mean it point to. */
public final class Binding {
  /** What declared a variable. */
  public enum Origin {
    /** Nothing in the file did. All free uses of one name share a binding. */
    FREE,
    VAR,
    LET,
    CONST,
    FUNCTION,
    CLASS,
    /** It has a value on entry, whether or not a {@code var} or function repeats its name. */
    PARAMETER,
    CATCH_PARAMETER,
    /** The name of a function or class expression, seen only from inside. */
    OWN_NAME,
    /** A function's implicit {@code arguments}. */
    ARGUMENTS,
    IMPORT
  }

  public final String name;
  public Origin origin;

  /** Null while it is free. */
  public @Nullable Scope scope;

  /** Whether anything assigns to it or updates it, other than its declarations. */
  public boolean assigned;

  /** How many declarations name it. */
  public int declarations;

  /** Whether {@code eval}, {@code with} or a rule of legacy scoping needs it to keep its name. */
  public boolean pinned;

  /** For a catch parameter, the {@code var} that its clause declares under the same name. */
  public @Nullable Binding namesake;

  /** What the printer calls it. */
  public String printedName;

  /** Its index among the symbols that an ES module shares with the linker, or -1. */
  public int symbol = -1;

  /** How many identifiers read or write it. The minifier sets this field and those below. */
  public int uses;

  /** Whether the walk that counts uses has passed the point where it surely gets its value. */
  public boolean initialized;

  /** Whether some use may run before that point. */
  public boolean usedEarly;

  /** The short literal that every use of it sees. */
  public @Nullable Expr constant;

  /** While it is a function that nothing has mentioned yet, its place among those; else -1. */
  public int waiting = -1;

  /** Its place in the renamer's table, or -1. */
  public int slot = -1;

  public Binding(String name, Origin origin, @Nullable Scope scope) {
    this.name = name;
    this.origin = origin;
    this.scope = scope;
    this.printedName = name;
  }
}
