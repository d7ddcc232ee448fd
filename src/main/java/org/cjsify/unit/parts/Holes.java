package org.cjsify.unit.parts;

/**
 * The ranges of an ES module's code that the linker may rewrite, by rising start. One that holds
 * others comes before them: {@code ns.a.b} has a hole for each of {@code ns.a.b}, {@code ns.a} and
 * {@code ns}, and the linker fills the first that it can. They are kept as {@link Parts} are.
 */
public final class Holes {
  public static final Holes NONE = new Holes(0);

  /**
   * The bits of the flags that hold the kind. The operand is a symbol, unless that says otherwise.
   */
  public static final int KIND = 7;

  public static final int READ = 0;
  public static final int WRITE = 1;
  public static final int DECLARE = 2;

  /** The keyword that declares top-level variables, with the spaces after it. No operand. */
  public static final int KEYWORD = 3;

  /** Empty, before and after a function or class that takes its name from the symbol. */
  public static final int NAMING_START = 4;

  public static final int NAMING_END = 5;

  /** Code that runs only if a condition holds, whose index is the operand. */
  public static final int BRANCH = 6;

  /** Empty, before a call that is marked pure. No operand. */
  public static final int ANNOTATION = 7;

  /** It is a property's key too: {@code {a}}. */
  public static final int SHORTHAND = 1 << 3;

  /** It is called, so a member in its place would get a {@code this}. */
  public static final int CALLEE = 1 << 4;

  /** What follows binds more tightly than an operator: {@code a.b}, {@code a()}, {@code a ** 2}. */
  public static final int TIGHT = 1 << 5;

  /** It starts what follows {@code new}, where a call needs parentheses. */
  public static final int AFTER_NEW = 1 << 6;

  /** It starts a statement, and the one before may have no semicolon. */
  public static final int STARTS_STATEMENT = 1 << 7;

  /** It is inside a function, and so is not evaluated when its part runs. */
  public static final int DEFERRED = 1 << 8;

  /** A write to an import or a {@code const}, which must throw. */
  public static final int READ_ONLY = 1 << 9;

  /** A keyword before a pattern, which could not start a statement without it. */
  public static final int BEFORE_PATTERN = 1 << 10;

  /** A declaration that gives no value. */
  public static final int NO_VALUE = 1 << 11;

  /** A branch that runs if its condition is false. */
  public static final int NEGATED = 1 << 12;

  /** A branch that is a statement. */
  public static final int STATEMENT = 1 << 13;

  /** A member that could run a getter, unless it is one of a namespace. */
  public static final int MUST_RESOLVE = 1 << 14;

  /** A callee that could do anything, unless it is declared free of effects. */
  public static final int MUST_BE_PURE = 1 << 15;

  /** An operand that could run {@code valueOf}, unless it is a primitive. */
  public static final int MUST_BE_PRIMITIVE = 1 << 16;

  /** A computed key that could run {@code toString}, unless it is a primitive or a symbol. */
  public static final int MUST_BE_KEY = 1 << 17;

  /** It is all of {@code typeof name}, which is known if that is a function. */
  public static final int TYPEOF = 1 << 18;

  /**
   * A branch that is a piece of a pure call, and is needed only for the value that its part
   * declares. The operand is the callee, which must be free of effects; or -1 if the call is
   * marked.
   */
  public static final int VALUE_ONLY = 1 << 19;

  /** Such a piece that is all of the call before its first argument. */
  public static final int CALL_HEAD = 1 << 20;

  public static final int CONDITIONS =
      MUST_RESOLVE | MUST_BE_PURE | MUST_BE_PRIMITIVE | MUST_BE_KEY;

  public final int count;
  public final int[] start;
  public final int[] end;
  public final int[] flags;
  public final int[] operand;

  public Holes(int count) {
    this.count = count;
    start = new int[count];
    end = new int[count];
    flags = new int[count];
    operand = new int[count];
  }
}
