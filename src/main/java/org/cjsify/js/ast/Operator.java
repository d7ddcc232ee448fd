package org.cjsify.js.ast;

/** The unary, binary and assignment operators. */
public enum Operator {
  NEGATE("-", Precedence.PREFIX),
  PLUS("+", Precedence.PREFIX),
  NOT("!", Precedence.PREFIX),
  BIT_NOT("~", Precedence.PREFIX),
  TYPEOF("typeof", Precedence.PREFIX),
  VOID("void", Precedence.PREFIX),
  DELETE("delete", Precedence.PREFIX),
  PRE_INCREMENT("++", Precedence.PREFIX),
  PRE_DECREMENT("--", Precedence.PREFIX),
  POST_INCREMENT("++", Precedence.POSTFIX),
  POST_DECREMENT("--", Precedence.POSTFIX),
  POWER("**", Precedence.POWER),
  MULTIPLY("*", Precedence.MULTIPLY),
  DIVIDE("/", Precedence.MULTIPLY),
  REMAINDER("%", Precedence.MULTIPLY),
  ADD("+", Precedence.ADD),
  SUBTRACT("-", Precedence.ADD),
  SHIFT_LEFT("<<", Precedence.SHIFT),
  SHIFT_RIGHT(">>", Precedence.SHIFT),
  SHIFT_RIGHT_UNSIGNED(">>>", Precedence.SHIFT),
  LESS("<", Precedence.COMPARE),
  LESS_EQUAL("<=", Precedence.COMPARE),
  GREATER(">", Precedence.COMPARE),
  GREATER_EQUAL(">=", Precedence.COMPARE),
  IN("in", Precedence.COMPARE),
  INSTANCEOF("instanceof", Precedence.COMPARE),
  LOOSE_EQUAL("==", Precedence.EQUALS),
  LOOSE_NOT_EQUAL("!=", Precedence.EQUALS),
  STRICT_EQUAL("===", Precedence.EQUALS),
  STRICT_NOT_EQUAL("!==", Precedence.EQUALS),
  BIT_AND("&", Precedence.BIT_AND),
  BIT_XOR("^", Precedence.BIT_XOR),
  BIT_OR("|", Precedence.BIT_OR),
  AND("&&", Precedence.AND),
  OR("||", Precedence.OR),
  NULLISH("??", Precedence.NULLISH),
  ASSIGN("=", Precedence.ASSIGN),
  ADD_ASSIGN("+=", Precedence.ASSIGN),
  SUBTRACT_ASSIGN("-=", Precedence.ASSIGN),
  MULTIPLY_ASSIGN("*=", Precedence.ASSIGN),
  DIVIDE_ASSIGN("/=", Precedence.ASSIGN),
  REMAINDER_ASSIGN("%=", Precedence.ASSIGN),
  POWER_ASSIGN("**=", Precedence.ASSIGN),
  SHIFT_LEFT_ASSIGN("<<=", Precedence.ASSIGN),
  SHIFT_RIGHT_ASSIGN(">>=", Precedence.ASSIGN),
  SHIFT_RIGHT_UNSIGNED_ASSIGN(">>>=", Precedence.ASSIGN),
  BIT_AND_ASSIGN("&=", Precedence.ASSIGN),
  BIT_XOR_ASSIGN("^=", Precedence.ASSIGN),
  BIT_OR_ASSIGN("|=", Precedence.ASSIGN),
  AND_ASSIGN("&&=", Precedence.ASSIGN),
  OR_ASSIGN("||=", Precedence.ASSIGN),
  NULLISH_ASSIGN("??=", Precedence.ASSIGN);

  public final String text;
  public final int precedence;

  Operator(String text, int precedence) {
    this.text = text;
    this.precedence = precedence;
  }

  /** Whether it is {@code ++} or {@code --}. */
  public boolean isUpdate() {
    return this == PRE_INCREMENT || this == PRE_DECREMENT || precedence == Precedence.POSTFIX;
  }

  /** Whether it is {@code &&}, {@code ||} or {@code ??}, which may skip their right side. */
  public boolean isLogical() {
    return this == AND || this == OR || this == NULLISH;
  }
}
