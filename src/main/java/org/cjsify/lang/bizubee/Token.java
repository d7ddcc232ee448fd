package org.cjsify.lang.bizubee;

/** The kinds of token. A word or symbol has its text, and an infix operator its level. */
enum Token {
  NAME(""),
  NUMBER(""),
  STRING(""),
  /** The text of a rich string up to its first substitution. */
  STRING_HEAD(""),
  STRING_MIDDLE(""),
  STRING_TAIL(""),
  /** An import path without quotes. */
  PATH(""),
  /** Where the text stops making sense: see {@link Tokens#failure}. */
  INVALID(""),
  END(""),
  /** A reserved word that the language has no use for. */
  UNUSED(""),
  AND("and", Level.LOGIC),
  AS("as"),
  AWAIT("await"),
  BREAK("break"),
  CATCH("catch"),
  CLASS("class"),
  CONST("const"),
  CONTINUE("continue"),
  DEFAULT("default"),
  DELETE("delete"),
  DO("do"),
  ELSE("else"),
  EXPORT("export"),
  EXTENDS("extends"),
  FALSE("false"),
  FINALLY("finally"),
  FOR("for"),
  FROM("from"),
  IF("if"),
  IMPORT("import"),
  IN("in"),
  IS("is", Level.IS),
  NEW("new"),
  NOT("not"),
  NULL("null"),
  ON("on"),
  OR("or", Level.LOGIC),
  RETURN("return"),
  STATIC("static"),
  SUPER("super"),
  THEN("then"),
  THIS("this"),
  THROW("throw"),
  TRUE("true"),
  TRY("try"),
  VAR("var"),
  WHILE("while"),
  YIELD("yield"),
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  COMMA(","),
  SEMICOLON(";"),
  COLON(":"),
  DOT("."),
  ELLIPSIS("..."),
  AT("@"),
  QUESTION("?"),
  BANG("!"),
  TILDE("~"),
  THIN_ARROW("->"),
  FAT_ARROW("=>"),
  YIELD_LEFT("<<"),
  YIELD_RIGHT(">>"),
  RETURN_LEFT("|<"),
  RETURN_RIGHT(">|"),
  EQUAL("==", Level.COMPARE),
  NOT_EQUAL("!=", Level.COMPARE),
  LESS("<", Level.COMPARE),
  LESS_EQUAL("<=", Level.COMPARE),
  GREATER(">", Level.COMPARE),
  GREATER_EQUAL(">=", Level.COMPARE),
  PLUS("+", Level.ADD),
  MINUS("-", Level.ADD),
  AMPERSAND("&", Level.ADD),
  STAR("*", Level.MULTIPLY),
  SLASH("/", Level.MULTIPLY),
  FLOOR("//", Level.MULTIPLY),
  PERCENT("%", Level.MULTIPLY),
  CARET("^", Level.POWER),
  ASSIGN("=", Level.ASSIGN),
  PLUS_ASSIGN("+=", Level.ASSIGN),
  MINUS_ASSIGN("-=", Level.ASSIGN),
  STAR_ASSIGN("*=", Level.ASSIGN),
  SLASH_ASSIGN("/=", Level.ASSIGN),
  FLOOR_ASSIGN("//=", Level.ASSIGN),
  PERCENT_ASSIGN("%=", Level.ASSIGN),
  CARET_ASSIGN("^=", Level.ASSIGN);

  final String text;
  final int level;

  Token(String text) {
    this(text, Level.NONE);
  }

  Token(String text, int level) {
    this.text = text;
    this.level = level;
  }

  /** Whether it is a reserved word, a literal one included. */
  boolean isReserved() {
    return this == UNUSED || (!text.isEmpty() && text.charAt(0) >= 'a' && text.charAt(0) <= 'z');
  }

  /** Whether it can name a property. */
  boolean isWord() {
    return this == NAME || isReserved();
  }

  boolean isArrow() {
    return this == THIN_ARROW || this == FAT_ARROW;
  }

  boolean opens() {
    return this == LEFT_PAREN
        || this == LEFT_BRACKET
        || this == LEFT_BRACE
        || this == STRING_HEAD
        || this == STRING_MIDDLE;
  }

  boolean closes() {
    return this == RIGHT_PAREN
        || this == RIGHT_BRACKET
        || this == RIGHT_BRACE
        || this == STRING_MIDDLE
        || this == STRING_TAIL;
  }

  /** Whether it starts a statement that can follow a header, or {@code $}, without {@code do}. */
  boolean isControl() {
    return this == IF || this == FOR || this == WHILE || this == TRY;
  }
}
