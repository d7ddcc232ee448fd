package org.cjsify.css;

/** Minifies what stands before a block: selectors, a keyframe's offsets, an at-rule's head. */
final class Preludes {
  private final Tokens tokens;
  private final TokenWriter writer;

  Preludes(Tokens tokens, TokenWriter writer) {
    this.tokens = tokens;
    this.writer = writer;
  }

  /** Whether a token is a comma or a combinator, which needs no space round it. */
  static boolean isSeparator(Tokens tokens, int token) {
    return tokens.kind(token) == Token.COMMA
        || tokens.isDelim(token, '>')
        || tokens.isDelim(token, '+')
        || tokens.isDelim(token, '~');
  }

  // a > b , [type = "text"]::before  →  a>b,[type=text]:before
  void selectors(Node rule) {
    writer.begin();
    selectors(rule.start, rule.headEnd);
  }

  private void selectors(int from, int to) {
    int at = from;
    while (at < to) {
      if (writer.skip(at)) {
        at++;
        continue;
      }
      boolean spaceCounts = !isSeparator(tokens, at) && !followsSeparator();
      Token kind = tokens.kind(at);
      writer.write(at, spaceCounts);
      if (kind == Token.OPEN_BRACKET) {
        attribute(at);
      } else if (kind == Token.FUNCTION && tokens.keyword(at).startsWith("nth-")) {
        // In 2n + 1 the plus is no combinator, and "+ 2n" is an error that must stay one.
        tight(at + 1, tokens.closer(at), false);
      } else if (tokens.closer(at) > 0) {
        selectors(at + 1, tokens.closer(at));
      }
      if (tokens.closer(at) > 0) {
        writer.write(tokens.closer(at), false);
      }
      at = hasNeedlessColon(at) ? at + 2 : tokens.after(at);
    }
  }

  private boolean followsSeparator() {
    int previous = writer.previous();
    return previous == TokenWriter.NONE
        || isSeparator(tokens, previous)
        || tokens.closer(previous) > 0;
  }

  private boolean hasNeedlessColon(int token) {
    return tokens.kind(token) == Token.COLON
        && tokens.kind(token + 1) == Token.COLON
        && (token == 0 || tokens.kind(token - 1) != Token.COLON)
        && (tokens.is(token + 2, Token.IDENT, "before")
            || tokens.is(token + 2, Token.IDENT, "after"));
  }

  private void attribute(int open) {
    int close = tokens.closer(open);
    int value = tokens.trim(open, close) - 1;
    boolean bare =
        tokens.kind(value) == Token.STRING
            && tokens.isDelim(tokens.trim(open, value) - 1, '=')
            && Escapes.isPlainIdent(tokens.value(value));
    int end = bare ? value : close;
    for (int at = open + 1; at < end; at++) {
      if (!writer.skip(at)) {
        boolean byEquals = tokens.isDelim(at, '=') || tokens.isDelim(writer.previous(), '=');
        writer.write(at, !byEquals && writer.previous() != open);
      }
    }
    if (bare) {
      writer.write(value, false, tokens.value(value));
    }
  }

  // from {}  →  0%{}        100% {}  →  to{}
  void keyframe(Node rule) {
    writer.begin();
    boolean single = tokens.next(rule.start) == rule.block;
    if (single && tokens.is(rule.start, Token.IDENT, "from")) {
      writer.write(rule.start, false, "0%");
    } else if (single && tokens.raw(rule.start).equals("100%")) {
      writer.write(rule.start, false, "to");
    } else {
      tight(rule.start, rule.headEnd, false);
    }
  }

  // @media screen and ( min-width : 1px ) , print  →  @media screen and (min-width:1px),print
  void atRule(Node rule) {
    writer.begin();
    tight(rule.start, rule.headEnd, rule.isConditional());
  }

  /** Drops the spaces round commas and just inside brackets, and in a query round colons. */
  private void tight(int from, int to, boolean query) {
    int at = from;
    while (at < to) {
      if (!writer.skip(at)) {
        int previous = writer.previous();
        boolean spaceCounts =
            previous != TokenWriter.NONE
                && tokens.closer(previous) == 0
                && !isPunctuation(previous, query)
                && !isPunctuation(at, query)
                && tokens.kind(at) != Token.CLOSE_PAREN;
        // A query's functions, such as selector() and style(), have grammars of their own.
        if (query && tokens.kind(at) == Token.FUNCTION) {
          writer.writeWhole(at, spaceCounts);
          at = tokens.closer(at);
        } else {
          writer.write(at, spaceCounts);
        }
      }
      at++;
    }
  }

  private boolean isPunctuation(int token, boolean query) {
    Token kind = tokens.kind(token);
    return kind == Token.COMMA || (query && kind == Token.COLON);
  }
}
