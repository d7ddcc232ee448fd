package org.cjsify.js.ast;

/** How tightly each form of expression binds, from loosest to tightest. */
public final class Precedence {
  public static final int LOWEST = 0;
  public static final int COMMA = 1;
  public static final int ASSIGN = 2;
  public static final int CONDITIONAL = 3;
  public static final int NULLISH = 4;
  public static final int OR = 5;
  public static final int AND = 6;
  public static final int BIT_OR = 7;
  public static final int BIT_XOR = 8;
  public static final int BIT_AND = 9;
  public static final int EQUALS = 10;
  public static final int COMPARE = 11;
  public static final int SHIFT = 12;
  public static final int ADD = 13;
  public static final int MULTIPLY = 14;
  public static final int POWER = 15;
  public static final int PREFIX = 16;
  public static final int POSTFIX = 17;
  public static final int NEW = 18;
  public static final int CALL = 19;
  public static final int PRIMARY = 20;

  private Precedence() {}
}
