package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.lang.bizubee.Expression.Access;
import org.cjsify.lang.bizubee.Expression.ArrayPattern;
import org.cjsify.lang.bizubee.Expression.Defaulted;
import org.cjsify.lang.bizubee.Expression.Entry;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Expression.ObjectPattern;
import org.cjsify.lang.bizubee.Expression.PropertyKey;
import org.cjsify.lang.bizubee.Expression.Spread;
import org.cjsify.lang.bizubee.Expression.Step;

/** Reads what is declared or assigned: names, patterns and parameter lists. */
final class PatternParser {
  private final Parser parser;
  private final Cursor in;

  PatternParser(Parser parser, Cursor in) {
    this.parser = parser;
    this.in = in;
  }

  Name name() {
    if (in.kind().isReserved()) {
      throw in.error("'" + in.text() + "' is a reserved word, and cannot be a name");
    }
    return word();
  }

  /** A name or a reserved word. */
  Name word() {
    if (!in.kind().isWord()) {
      throw in.expected("a name");
    }
    String text = in.text();
    return new Name(in.advance(), text);
  }

  /** A name or pattern that declares variables. */
  Expression binding() {
    if (in.at(Token.LEFT_BRACKET) || in.at(Token.LEFT_BRACE)) {
      return pattern(true);
    }
    int start = in.start();
    if (!in.at(Token.AT)) {
      Name name = name();
      if (!in.at(Token.DOT) && !in.atOnLine(Token.LEFT_BRACKET)) {
        return name;
      }
    }
    throw in.errorAt(start, "a member cannot be declared: only a name or a pattern can");
  }

  List<Expression> parameters() {
    return elements(true, Token.RIGHT_PAREN);
  }

  /** The pattern that opens here. Unless it {@code declares}, members may be its targets. */
  Expression pattern(boolean declares) {
    if (in.at(Token.LEFT_BRACKET)) {
      return new ArrayPattern(in.start(), elements(declares, Token.RIGHT_BRACKET));
    }
    int start = in.open();
    List<Entry> entries = new ArrayList<>();
    if (!in.at(Token.RIGHT_BRACE)) {
      do {
        entries.add(entry(declares));
      } while (in.listGoesOn());
    }
    in.close(Token.RIGHT_BRACE);
    return new ObjectPattern(start, entries);
  }

  private List<Expression> elements(boolean declares, Token closer) {
    in.open();
    List<Expression> items = new ArrayList<>(4);
    if (!in.at(closer)) {
      do {
        items.add(in.at(Token.ELLIPSIS) ? rest(declares) : withDefault(target(declares)));
      } while (in.listGoesOn());
    }
    in.close(closer);
    return items;
  }

  private Expression rest(boolean declares) {
    int start = in.advance();
    in.stayOnLine("a name");
    Expression target = target(declares);
    if (in.listGoesOn()) {
      throw in.errorAt(start, "a rest must come last");
    }
    return new Spread(start, target);
  }

  private Entry entry(boolean declares) {
    if (in.at(Token.ELLIPSIS)) {
      throw in.error("an object pattern cannot have a rest");
    }
    if (in.at(Token.AT) || (in.at(Token.NAME) && !in.isOnLine(1, Token.COLON))) {
      Expression name = declares ? binding() : name();
      return new Entry(new PropertyKey(name.start(), name, false), withDefault(name), true);
    }
    PropertyKey key = parser.definitions.key();
    in.expectOnLine(Token.COLON);
    return new Entry(key, withDefault(target(declares)), false);
  }

  private Expression withDefault(Expression target) {
    if (!in.match(Token.ASSIGN)) {
      return target;
    }
    return new Defaulted(target.start(), target, parser.expressions.expression());
  }

  private Expression target(boolean declares) {
    if (declares) {
      return binding();
    }
    if (in.at(Token.LEFT_BRACKET) || in.at(Token.LEFT_BRACE)) {
      int after = in.pastPartner(0);
      if (in.kind(after) != Token.DOT && !in.isOnLine(after, Token.LEFT_BRACKET)) {
        return pattern(false);
      }
    }
    return simpleTarget(parser.expressions.operation(Level.YIELD));
  }

  /** Requires a name or a member, and gives it without any parentheses. */
  Expression simpleTarget(Expression written) {
    Expression target = ExpressionParser.ungroup(written);
    if (target instanceof Name || (target instanceof Access access && isAssignable(access))) {
      return target;
    }
    throw in.errorAt(written.start(), "this cannot be assigned to");
  }

  private static boolean isAssignable(Access access) {
    for (Step step : access.steps()) {
      if (step.optional()) {
        return false;
      }
    }
    return access.steps().get(access.steps().size() - 1).isMember();
  }
}
