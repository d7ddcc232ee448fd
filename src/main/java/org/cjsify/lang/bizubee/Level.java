package org.cjsify.lang.bizubee;

/** How tightly each operator binds, from loosest to tightest. */
final class Level {
  static final int NONE = 0;
  static final int ASSIGN = 1;
  static final int YIELD = 2;
  static final int NOT = 3;
  static final int LOGIC = 4;
  static final int BANG = 5;
  static final int COMPARE = 6;
  static final int EXISTS = 7;
  static final int ADD = 8;
  static final int MULTIPLY = 9;
  static final int SIGN = 10;
  static final int POWER = 11;
  static final int AWAIT = 12;
  static final int DELETE = 13;
  static final int IS = 14;

  private Level() {}
}
