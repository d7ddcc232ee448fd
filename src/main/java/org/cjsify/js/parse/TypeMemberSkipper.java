package org.cjsify.js.parse;

import org.cjsify.js.ast.Operator;

/** Steps over the members of object types and the parameters of signatures. */
final class TypeMemberSkipper {
  private final ModuleParser parser;
  private final Lexer lexer;
  private final TypeSkipper types;

  TypeMemberSkipper(ModuleParser parser, TypeSkipper types) {
    this.parser = parser;
    this.lexer = parser.lexer;
    this.types = types;
  }

  void body() {
    types.expect(Token.OPEN_BRACE);
    while (!parser.eat(Token.CLOSE_BRACE)) {
      member();
      if (!parser.eat(Token.COMMA) && !parser.eat(Token.SEMICOLON) && !parser.atStatementEnd()) {
        throw types.unexpected();
      }
    }
  }

  private void member() {
    eatSign();
    if (!atSignature()) {
      while (atModifier()) {
        lexer.next();
      }
      key();
      eatSign();
      parser.eat(Token.QUESTION);
    }
    if (atSignature()) {
      signature();
    } else {
      types.annotation();
    }
  }

  /** The sign of a mapped type's {@code -readonly} or {@code +?}. */
  private void eatSign() {
    if (parser.at(Token.PLUS) || (parser.at(Token.MINUS) && !lexer.newlineBefore)) {
      lexer.next();
    } else if (parser.at(Token.MINUS) && lexer.peek() == Token.NAME) {
      lexer.next();
    }
  }

  private boolean atSignature() {
    return parser.at(Token.OPEN_PAREN) || lexer.operator == Operator.LESS;
  }

  private boolean atModifier() {
    return (parser.at(Token.GET) || parser.at(Token.SET) || parser.atWord("readonly"))
        && parser.modifiesKey(false);
  }

  private void key() {
    if (parser.at(Token.OPEN_BRACKET)) {
      bracketedKey();
    } else if (!parser.eat(Token.STRING)
        && !parser.eat(Token.NUMBER)
        && !parser.eat(Token.BIGINT)) {
      types.word();
    }
  }

  /** {@code [key: string]}, {@code [K in Keys as Name]} or {@code [Symbol.iterator]}. */
  private void bracketedKey() {
    long mark = lexer.mark();
    lexer.next();
    int next = Token.isWord(lexer.kind) ? lexer.peek() : Token.END;
    if (next != Token.COLON && next != Token.IN) {
      lexer.rewind(mark);
      brackets();
      return;
    }
    lexer.next();
    lexer.next();
    types.type();
    if (parser.eat(Token.AS)) {
      types.type();
    }
    parser.eat(Token.COMMA);
    types.expect(Token.CLOSE_BRACKET);
  }

  void signature() {
    types.typeParameters();
    parameters();
    types.annotation();
  }

  void parameters() {
    types.expect(Token.OPEN_PAREN);
    while (!parser.at(Token.CLOSE_PAREN)) {
      parser.eat(Token.ELLIPSIS);
      target();
      parser.eat(Token.QUESTION);
      types.annotation();
      if (!parser.eat(Token.COMMA)) {
        break;
      }
    }
    types.expect(Token.CLOSE_PAREN);
  }

  /** Steps into a parenthesis, far enough to tell parameters from a type in parentheses. */
  boolean startsParameters() {
    lexer.next();
    if (parser.at(Token.CLOSE_PAREN) || parser.at(Token.ELLIPSIS)) {
      return true;
    }
    target();
    return parser.at(Token.COLON)
        || parser.at(Token.COMMA)
        || parser.at(Token.QUESTION)
        || (parser.eat(Token.CLOSE_PAREN) && parser.at(Token.ARROW));
  }

  private void target() {
    parser.enter();
    if (parser.eat(Token.OPEN_BRACKET)) {
      arrayPattern();
    } else if (parser.eat(Token.OPEN_BRACE)) {
      objectPattern();
    } else if (Token.isIdentifier(lexer.kind) || parser.at(Token.THIS)) {
      lexer.next();
    } else {
      throw types.unexpected();
    }
    parser.leave();
  }

  private void arrayPattern() {
    do {
      if (!parser.at(Token.COMMA) && !parser.at(Token.CLOSE_BRACKET)) {
        parser.eat(Token.ELLIPSIS);
        target();
      }
    } while (parser.eat(Token.COMMA));
    types.expect(Token.CLOSE_BRACKET);
  }

  private void objectPattern() {
    while (!parser.at(Token.CLOSE_BRACE)) {
      parser.eat(Token.ELLIPSIS);
      key();
      if (parser.eat(Token.COLON)) {
        target();
      }
      if (!parser.eat(Token.COMMA)) {
        break;
      }
    }
    types.expect(Token.CLOSE_BRACE);
  }

  /** For text that can hold no regular expression, and so can be cut into tokens unparsed. */
  void brackets() {
    int closer =
        switch (lexer.kind) {
          case Token.OPEN_PAREN -> Token.CLOSE_PAREN;
          case Token.OPEN_BRACKET -> Token.CLOSE_BRACKET;
          case Token.OPEN_BRACE -> Token.CLOSE_BRACE;
          default -> throw types.unexpected();
        };
    lexer.next();
    upTo(closer);
    lexer.next();
  }

  private void upTo(int closer) {
    parser.enter();
    while (!parser.at(closer)) {
      tokenOrBrackets();
    }
    parser.leave();
  }

  void tokenOrBrackets() {
    switch (lexer.kind) {
      case Token.OPEN_PAREN, Token.OPEN_BRACKET, Token.OPEN_BRACE -> brackets();
      case Token.TEMPLATE -> template();
      case Token.CLOSE_PAREN, Token.CLOSE_BRACKET, Token.CLOSE_BRACE, Token.END ->
          throw types.unexpected();
      default -> lexer.next();
    }
  }

  private void template() {
    int backquote = lexer.start;
    while (!parser.skipTemplatePiece(backquote)) {
      upTo(Token.CLOSE_BRACE);
    }
  }
}
