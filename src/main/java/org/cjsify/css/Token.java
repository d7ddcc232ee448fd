package org.cjsify.css;

/** The kinds of token. Comments are tokens too, so that every byte of a file is in one. */
enum Token {
  SPACE,
  COMMENT,
  IDENT,
  /** A name with its opening parenthesis. */
  FUNCTION,
  AT_KEYWORD,
  HASH,
  STRING,
  /** A string that a line break cut short. The break is no part of it. */
  BAD_STRING,
  /** A whole {@code url(...)} with no quotes. */
  URL,
  BAD_URL,
  NUMBER,
  PERCENTAGE,
  DIMENSION,
  DELIM,
  /** {@code <!--} or {@code -->}. */
  HTML_COMMENT_MARK,
  COLON,
  SEMICOLON,
  COMMA,
  OPEN_PAREN,
  CLOSE_PAREN,
  OPEN_BRACKET,
  CLOSE_BRACKET,
  OPEN_BRACE,
  CLOSE_BRACE,
  END
}
