package org.cjsify.lang.spider;

import org.cjsify.js.ast.Operator;
import org.jspecify.annotations.Nullable;

/** The kinds of token. Words come first, and keywords are those from {@link #AND_WORD} on. */
enum Token {
  NAME(""),
  /** A word that JavaScript reserves and Spider gives no meaning. */
  RESERVED(""),
  AND_WORD("and", Level.AND, Operator.AND),
  AS("as"),
  ASYNC("async"),
  AWAIT("await"),
  BREAK("break"),
  CASE("case"),
  CATCH("catch"),
  CONTINUE("continue"),
  DEBUGGER("debugger"),
  DEFAULT("default"),
  DELETE("delete"),
  DO("do"),
  ELSE("else"),
  EXPORT("export"),
  EXTENDS("extends"),
  FALLTHROUGH("fallthrough"),
  FALSE("false"),
  FINALLY("finally"),
  FN("fn"),
  FOR("for"),
  FROM("from"),
  GO("go"),
  IF("if"),
  IMPORT("import"),
  IN("in", Level.IN, null),
  INSTANCEOF("instanceof", Level.COMPARE, Operator.INSTANCEOF),
  NEW("new"),
  NOT("not"),
  NULL("null"),
  OF("of"),
  OR_WORD("or", Level.OR, Operator.OR),
  RETURN("return"),
  SUPER("super"),
  SWITCH("switch"),
  THIS("this"),
  THROW("throw"),
  TRUE("true"),
  TRY("try"),
  TYPEOF("typeof"),
  UNDEFINED("undefined"),
  UNTIL("until"),
  USE("use"),
  VAR("var"),
  WHILE("while"),

  NUMBER(""),
  /** A whole string, or the text after its last interpolation. */
  STRING(""),
  /** A string's text up to an interpolation, which has been opened. */
  STRING_PART(""),
  END(""),
  OPEN_PAREN("("),
  CLOSE_PAREN(")"),
  OPEN_BRACKET("["),
  CLOSE_BRACKET("]"),
  OPEN_BRACE("{"),
  CLOSE_BRACE("}"),
  SEMICOLON(";"),
  COMMA(","),
  COLON(":"),
  GLOBAL("::"),
  DOT("."),
  TWO_DOTS(".."),
  THREE_DOTS("..."),
  QUESTION("?"),
  THIN_ARROW("->"),
  FAT_ARROW("=>"),
  LEFT_ARROW("<-"),
  BANG("!"),
  INCREMENT("++"),
  DECREMENT("--"),
  POWER("**", Level.POWER, null),
  STAR("*", Level.MULTIPLY, Operator.MULTIPLY),
  SLASH("/", Level.MULTIPLY, Operator.DIVIDE),
  PERCENT("%", Level.MULTIPLY, Operator.REMAINDER),
  HASH("#", Level.MULTIPLY, null),
  MODULO("%%", Level.MULTIPLY, null),
  PLUS("+", Level.ADD, Operator.ADD),
  MINUS("-", Level.ADD, Operator.SUBTRACT),
  SHIFT_LEFT("<<", Level.SHIFT, Operator.SHIFT_LEFT),
  SHIFT_RIGHT(">>", Level.SHIFT, Operator.SHIFT_RIGHT),
  SHIFT_UNSIGNED(">>>", Level.SHIFT, Operator.SHIFT_RIGHT_UNSIGNED),
  COALESCE("??", Level.COALESCE, Operator.NULLISH),
  LESS("<", Level.COMPARE, Operator.LESS),
  LESS_EQUAL("<=", Level.COMPARE, Operator.LESS_EQUAL),
  GREATER(">", Level.COMPARE, Operator.GREATER),
  GREATER_EQUAL(">=", Level.COMPARE, Operator.GREATER_EQUAL),
  EQUAL("==", Level.EQUAL, Operator.STRICT_EQUAL),
  NOT_EQUAL("!=", Level.EQUAL, Operator.STRICT_NOT_EQUAL),
  AMPERSAND("&", Level.BIT_AND, Operator.BIT_AND),
  CARET("^", Level.BIT_XOR, Operator.BIT_XOR),
  BAR("|", Level.BIT_OR, Operator.BIT_OR),
  AND("&&", Level.AND, Operator.AND),
  OR("||", Level.OR, Operator.OR),
  ASSIGN("=", Level.ASSIGN, Operator.ASSIGN),
  PLUS_ASSIGN("+=", Level.ASSIGN, Operator.ADD_ASSIGN),
  MINUS_ASSIGN("-=", Level.ASSIGN, Operator.SUBTRACT_ASSIGN),
  STAR_ASSIGN("*=", Level.ASSIGN, Operator.MULTIPLY_ASSIGN),
  SLASH_ASSIGN("/=", Level.ASSIGN, Operator.DIVIDE_ASSIGN),
  PERCENT_ASSIGN("%=", Level.ASSIGN, Operator.REMAINDER_ASSIGN),
  SHIFT_LEFT_ASSIGN("<<=", Level.ASSIGN, Operator.SHIFT_LEFT_ASSIGN),
  SHIFT_RIGHT_ASSIGN(">>=", Level.ASSIGN, Operator.SHIFT_RIGHT_ASSIGN),
  SHIFT_UNSIGNED_ASSIGN(">>>=", Level.ASSIGN, Operator.SHIFT_RIGHT_UNSIGNED_ASSIGN),
  AMPERSAND_ASSIGN("&=", Level.ASSIGN, Operator.BIT_AND_ASSIGN),
  CARET_ASSIGN("^=", Level.ASSIGN, Operator.BIT_XOR_ASSIGN),
  BAR_ASSIGN("|=", Level.ASSIGN, Operator.BIT_OR_ASSIGN);

  /** How tightly the infix operators bind, loosest first. */
  static final class Level {
    static final int NONE = 0;
    static final int ASSIGN = 1;
    static final int OR = 2;
    static final int AND = 3;
    static final int BIT_OR = 4;
    static final int BIT_XOR = 5;
    static final int BIT_AND = 6;
    static final int EQUAL = 7;
    static final int COMPARE = 8;
    static final int IN = 9;
    static final int COALESCE = 10;
    static final int SHIFT = 11;
    static final int ADD = 12;
    static final int MULTIPLY = 13;
    static final int POWER = 14;

    private Level() {}
  }

  /** Its spelling, or nothing if it has many. */
  final String text;

  final int level;
  private final @Nullable Operator operator;

  Token(String text) {
    this(text, Level.NONE, null);
  }

  Token(String text, int level, @Nullable Operator operator) {
    this.text = text;
    this.level = level;
    this.operator = operator;
  }

  boolean isWord() {
    return compareTo(NUMBER) < 0;
  }

  boolean isDots() {
    return this == TWO_DOTS || this == THREE_DOTS;
  }

  boolean isArrow() {
    return this == THIN_ARROW || this == FAT_ARROW;
  }

  /** Whether JavaScript has an infix operator for this one. */
  boolean hasOperator() {
    return operator != null;
  }

  Operator operator() {
    if (operator == null) {
      throw new IllegalStateException(text + " is no JavaScript operator");
    }
    return operator;
  }
}
