package org.cjsify.js.parse;

/** The kinds of token. They are ints, and their order lets one comparison test for a group. */
public final class Token {
  // A name with no meaning of its own, or any word that is spelled with an escape.
  public static final int NAME = 0;

  // Names that are keywords in a few places.
  public static final int AS = 1;
  public static final int ASYNC = 2;
  public static final int FROM = 3;
  public static final int GET = 4;
  public static final int OF = 5;
  public static final int SET = 6;

  // Names that some contexts restrict. STRICT_RESERVED stands for several words.
  public static final int EVAL = 7;
  public static final int ARGUMENTS = 8;
  public static final int AWAIT = 9;
  public static final int YIELD = 10;
  public static final int LET = 11;
  public static final int STATIC = 12;
  public static final int STRICT_RESERVED = 13;

  // Reserved words.
  public static final int BREAK = 14;
  public static final int CASE = 15;
  public static final int CATCH = 16;
  public static final int CLASS = 17;
  public static final int CONST = 18;
  public static final int CONTINUE = 19;
  public static final int DEBUGGER = 20;
  public static final int DEFAULT = 21;
  public static final int DO = 22;
  public static final int ELSE = 23;
  public static final int ENUM = 24;
  public static final int EXPORT = 25;
  public static final int EXTENDS = 26;
  public static final int FALSE = 27;
  public static final int FINALLY = 28;
  public static final int FOR = 29;
  public static final int FUNCTION = 30;
  public static final int IF = 31;
  public static final int IMPORT = 32;
  public static final int NEW = 33;
  public static final int NULL = 34;
  public static final int RETURN = 35;
  public static final int SUPER = 36;
  public static final int SWITCH = 37;
  public static final int THIS = 38;
  public static final int THROW = 39;
  public static final int TRUE = 40;
  public static final int TRY = 41;
  public static final int VAR = 42;
  public static final int WHILE = 43;
  public static final int WITH = 44;
  public static final int IN = 45;
  public static final int INSTANCEOF = 46;
  public static final int DELETE = 47;
  public static final int TYPEOF = 48;
  public static final int VOID = 49;

  // Prefix operators, which with the three words above form one range.
  public static final int NOT = 50;
  public static final int TILDE = 51;
  public static final int INCREMENT = 52;
  public static final int DECREMENT = 53;
  public static final int PLUS = 54;
  public static final int MINUS = 55;

  // Other operators. The lexer's operator tells which binary or assigning one.
  public static final int STAR = 56;
  public static final int SLASH = 57;
  public static final int BINARY = 58;
  public static final int ASSIGN = 59;
  public static final int COMPOUND_ASSIGN = 60;

  // What may continue an operand, in one range.
  public static final int DOT = 61;
  public static final int QUESTION_DOT = 62;
  public static final int OPEN_PAREN = 63;
  public static final int OPEN_BRACKET = 64;
  public static final int TEMPLATE = 65;

  // Other punctuation.
  public static final int CLOSE_PAREN = 66;
  public static final int CLOSE_BRACKET = 67;
  public static final int OPEN_BRACE = 68;
  public static final int CLOSE_BRACE = 69;
  public static final int COMMA = 70;
  public static final int SEMICOLON = 71;
  public static final int COLON = 72;
  public static final int QUESTION = 73;
  public static final int ARROW = 74;
  public static final int ELLIPSIS = 75;

  // Literals, and the end of the file.
  public static final int NUMBER = 76;
  public static final int BIGINT = 77;
  public static final int STRING = 78;
  public static final int REGEX = 79;
  public static final int PRIVATE_NAME = 80;
  public static final int END = 81;

  // The sign of a decorator.
  public static final int AT = 82;

  private Token() {}

  /** Whether it can name a variable, in some context at least. */
  public static boolean isIdentifier(int kind) {
    return kind <= STRICT_RESERVED;
  }

  /** Whether it is a name or a reserved word, and so can name a property. */
  public static boolean isWord(int kind) {
    return kind <= VOID;
  }

  static boolean isPrefixOperator(int kind) {
    return kind >= DELETE && kind <= MINUS;
  }

  /** Whether it starts an access, a call or a tagged template after an operand. */
  public static boolean isSuffix(int kind) {
    return kind >= DOT && kind <= TEMPLATE;
  }
}
