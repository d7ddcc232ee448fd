package org.cjsify.unit.parts;

/**
 * The top-level statements of an ES module, in order. Together they cover its code. A large bundle
 * has very many, so each field is an array, which nothing changes once the unit is made.
 */
public final class Parts {
  public static final Parts NONE = new Parts(0);

  /** Running it may be observed. */
  public static final int EFFECT = 1;

  /** It has an effect unless each of its holes that states a condition meets it. */
  public static final int CONDITIONAL = 1 << 1;

  /** Running it may call any function that it mentions. */
  public static final int CALLS = 1 << 2;

  /** Running it reads a global, which an earlier module may have replaced. */
  public static final int READS_GLOBALS = 1 << 3;

  /** It is one {@code var}, {@code let} or {@code const}, and its first hole is the keyword. */
  public static final int VARIABLES = 1 << 4;

  public static final int FUNCTION = 1 << 5;
  public static final int CLASS = 1 << 6;

  /** A function or class whose name is in its text, and not a hole, so that it keeps that name. */
  public static final int KEEPS_NAME = 1 << 7;

  /** A function or class that is a default export, and has no name. */
  public static final int NAMELESS = 1 << 8;

  /** The module's licence comments. */
  public static final int LICENCE = 1 << 9;

  public final int count;

  /** Where each starts, and then where the last ends. */
  public final int[] start;

  /** Where its statement starts, after any comments. */
  public final int[] head;

  /** Its first hole, and then the number of holes. */
  public final int[] firstHole;

  public final int[] flags;

  /** The symbol that a function or class declares, or -1. */
  public final int[] symbol;

  /** How many of the short names its local variables may take, once it is minified. */
  public final int[] locals;

  public Parts(int count) {
    this.count = count;
    start = new int[count + 1];
    head = new int[count];
    firstHole = new int[count + 1];
    flags = new int[count];
    symbol = new int[count];
    locals = new int[count];
  }

  public boolean has(int part, int flag) {
    return (flags[part] & flag) != 0;
  }
}
