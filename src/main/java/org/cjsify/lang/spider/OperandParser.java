package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.lang.spider.Term.Entry;
import org.cjsify.lang.spider.Term.Name;
import org.jspecify.annotations.Nullable;

/** Parses the tightest expressions: names, literals and whatever has brackets of its own. */
final class OperandParser {
  private final Lexer in;
  private final ExpressionParser expressions;
  private final FunctionParser functions;

  OperandParser(Lexer in, ExpressionParser expressions, StatementParser statements) {
    this.in = in;
    this.expressions = expressions;
    this.functions = new FunctionParser(in, expressions, statements);
  }

  FunctionParser functions() {
    return functions;
  }

  /** Whether the last thing read was the expression body of an arrow, which no suffix follows. */
  boolean afterExpressionBody() {
    return functions.afterExpressionBody();
  }

  static boolean startsOperand(Token token) {
    return switch (token) {
      case NAME, GLOBAL, NUMBER, STRING, STRING_PART, SLASH, SLASH_ASSIGN -> true;
      case TRUE, FALSE, NULL, UNDEFINED, THIS, SUPER, NEW, FN, ASYNC -> true;
      case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE -> true;
      default -> false;
    };
  }

  Term operand() {
    return switch (in.token) {
      case NAME -> name();
      case GLOBAL -> global();
      case NUMBER -> taken(new Term.Num(in.start, in.number));
      case STRING -> taken(new Term.Str(in.start, in.value));
      case STRING_PART -> interpolation();
      case SLASH, SLASH_ASSIGN -> in.regex();
      case TRUE, FALSE, NULL, UNDEFINED, THIS -> taken(new Term.Keyword(in.start, in.token));
      case SUPER -> superMember();
      case NEW -> construction();
      case FN, ASYNC, OPEN_PAREN -> functions.functionOrGroup();
      case OPEN_BRACKET -> bracketed();
      case OPEN_BRACE -> object();
      default -> throw in.unexpected();
    };
  }

  private Term taken(Term term) {
    in.next();
    return term;
  }

  Name name() {
    return name(false);
  }

  private Name name(boolean unchecked) {
    if (in.token != Token.NAME) {
      throw in.expected("a name");
    }
    return new Name(in.start, in.end, in.word(), unchecked);
  }

  private Term global() {
    in.next();
    return name(true);
  }

  private Term interpolation() {
    int start = in.start;
    StringScanner string = in.string();
    List<Term> parts = new ArrayList<>();
    parts.add(new Term.Str(start, in.value));
    while (in.token == Token.STRING_PART) {
      in.next();
      parts.add(expressions.nested());
      if (in.token != Token.CLOSE_PAREN) {
        throw in.token == Token.END ? string.unterminated() : in.expected("')'");
      }
      int textStart = in.end;
      in.scanString(string);
      if (!in.value.isEmpty()) {
        parts.add(new Term.Str(textStart, in.value));
      }
    }
    return taken(new Term.Interpolation(start, parts));
  }

  private Term superMember() {
    int start = in.start;
    if (in.peek() != Token.DOT) {
      throw in.error("'super' is valid only as 'super.name'");
    }
    in.next();
    in.next();
    return new Term.Super(start, in.start, in.word());
  }

  private Term construction() {
    int start = in.start;
    in.enter();
    in.next();
    Term constructor = expressions.suffixes(operand(), false);
    in.leave();
    List<Term> arguments = in.token == Token.OPEN_PAREN ? expressions.arguments() : List.of();
    return new Term.New(start, constructor, arguments);
  }

  /** An array, a range or a comprehension. */
  private Term bracketed() {
    int start = in.start;
    in.enter();
    in.next();
    boolean blank = in.token == Token.COMMA || in.token == Token.CLOSE_BRACKET;
    Term first = blank || in.token.isDots() ? null : expressions.expression();
    Term term;
    if (in.token.isDots()) {
      term = expressions.range(start, first);
    } else if (first != null && in.token == Token.FOR) {
      term = comprehension(start, first);
    } else {
      term = new Term.ArrayOf(start, items(first));
    }
    in.leave();
    in.expect(Token.CLOSE_BRACKET);
    return term;
  }

  private List<Term> items(@Nullable Term first) {
    List<Term> items = new ArrayList<>();
    if (first != null) {
      items.add(first);
    }
    boolean open = first == null || in.match(Token.COMMA);
    while (open && in.token != Token.CLOSE_BRACKET) {
      items.add(in.token == Token.COMMA ? new Term.Hole(in.start) : expressions.expression());
      open = in.match(Token.COMMA);
    }
    return items;
  }

  private Term comprehension(int start, Term element) {
    in.next();
    Term.Turns turns = turns(false);
    Term filter = in.token == Token.IF ? expressions.ifTest() : null;
    return new Term.Comprehension(start, element, turns, filter);
  }

  /** {@code x, i in xs}, or if allowed {@code k, v of o}. */
  Term.Turns turns(boolean keysAllowed) {
    Name first = name();
    Name second = in.match(Token.COMMA) ? name() : null;
    boolean keys = keysAllowed && in.match(Token.OF);
    if (!keys) {
      in.expect(Token.IN);
    }
    return new Term.Turns(first, second, keys, expressions.expression());
  }

  private Term object() {
    int start = in.start;
    in.enter();
    in.next();
    List<Entry> entries = new ArrayList<>();
    boolean open = true;
    while (open && in.token != Token.CLOSE_BRACE) {
      entries.add(entry());
      open = in.match(Token.COMMA);
    }
    in.leave();
    in.expect(Token.CLOSE_BRACE);
    return new Term.ObjectOf(start, entries);
  }

  private Entry entry() {
    Token kind = in.token;
    int start = in.start;
    int end = in.end;
    String text = in.value;
    if (!kind.isWord() && kind != Token.STRING && kind != Token.NUMBER) {
      throw in.expected("a key");
    }
    Term key = kind == Token.NUMBER ? new Term.Num(start, in.number) : new Term.Str(start, text);
    boolean quoted = kind == Token.STRING;
    in.next();
    if (in.token == Token.OPEN_PAREN) {
      return new Entry(key, quoted, functions.method(start), false, true);
    }
    if (kind == Token.NAME && in.token != Token.COLON) {
      return new Entry(key, false, new Name(start, end, text, false), true, false);
    }
    in.expect(Token.COLON);
    return new Entry(key, quoted, expressions.expression(), false, false);
  }
}
