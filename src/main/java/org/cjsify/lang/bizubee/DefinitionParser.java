package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.lang.bizubee.Expression.ClassOf;
import org.cjsify.lang.bizubee.Expression.Entry;
import org.cjsify.lang.bizubee.Expression.Lambda;
import org.cjsify.lang.bizubee.Expression.Member;
import org.cjsify.lang.bizubee.Expression.ObjectOf;
import org.cjsify.lang.bizubee.Expression.PropertyKey;
import org.cjsify.lang.bizubee.Expression.Role;
import org.cjsify.lang.bizubee.Expression.Template;
import org.cjsify.lang.bizubee.Statement.Return;

/** Reads functions, objects and classes. */
final class DefinitionParser {
  private final Parser parser;
  private final Cursor in;

  DefinitionParser(Parser parser, Cursor in) {
    this.parser = parser;
    this.in = in;
  }

  /** A function, from the parenthesis of its parameters on. */
  Lambda function() {
    int start = in.start();
    List<Expression> parameters = parser.patterns.parameters();
    boolean bound = in.matchOnLine(Token.FAT_ARROW);
    if (!bound) {
      in.expectOnLine(Token.THIN_ARROW);
    }
    boolean async = in.matchOnLine(Token.TILDE);
    boolean generator = in.matchOnLine(Token.STAR);
    return new Lambda(start, parameters, bound, async, generator, body(async || generator));
  }

  private List<Statement> body(boolean hasModifier) {
    if (in.startsLine() || in.at(Token.LEFT_BRACE) || in.at(Token.DO)) {
      return parser.block();
    }
    if (hasModifier) {
      throw in.error("a function with a modifier needs a block for its body");
    }
    in.descend();
    int start = in.start();
    Expression result = parser.expressions.expression();
    in.ascend(1);
    return List.of(new Return(start, start, result, null));
  }

  Expression object() {
    int start = in.open();
    List<Entry> entries = new ArrayList<>();
    if (!in.at(Token.RIGHT_BRACE)) {
      do {
        in.beginMember();
        entries.add(entry());
      } while (in.listGoesOn());
    }
    in.close(Token.RIGHT_BRACE);
    return new ObjectOf(start, entries);
  }

  private Entry entry() {
    boolean isName = in.at(Token.NAME);
    PropertyKey key = key();
    if (in.matchOnLine(Token.COLON)) {
      return new Entry(key, parser.expressions.expression(), false);
    }
    if (in.atOnLine(Token.LEFT_PAREN)) {
      return new Entry(key, function(), false);
    }
    if (!isName) {
      throw in.expectedOnLine("':'");
    }
    return new Entry(key, key.value(), true);
  }

  PropertyKey key() {
    int start = in.start();
    switch (in.kind()) {
      case STRING, NUMBER, STRING_HEAD -> {
        Expression literal = parser.expressions.primary();
        return new PropertyKey(start, literal, literal instanceof Template);
      }
      case LEFT_BRACKET -> {
        return new PropertyKey(start, parser.expressions.enclosed(Token.RIGHT_BRACKET), true);
      }
      default -> {
        if (!in.kind().isWord()) {
          throw in.expected("a property's name");
        }
        return new PropertyKey(start, parser.patterns.word(), false);
      }
    }
  }

  /** A class, from its {@code extends} or its body on. */
  ClassOf classAfterName(int start) {
    Expression parent = null;
    if (in.matchOnLine(Token.EXTENDS)) {
      in.beginParent();
      parent = parser.expressionOnLine();
      in.pop();
    }
    List<Member> members;
    if (in.startsLine()) {
      in.indent();
      members = members();
      in.pop();
    } else if (in.at(Token.LEFT_BRACE)) {
      in.open();
      members = members();
      in.close(Token.RIGHT_BRACE);
    } else {
      throw in.expected("'{' or an indented block");
    }
    return new ClassOf(start, parent, members);
  }

  private List<Member> members() {
    List<Member> members = new ArrayList<>();
    while (in.blockGoesOn()) {
      in.beginStatement();
      in.beginMember();
      members.add(member());
      in.endStatement();
    }
    return members;
  }

  private Member member() {
    int start = in.start();
    boolean isStatic = in.at(Token.STATIC) && startsKey(in.kind(1));
    if (isStatic) {
      in.advance();
    }
    Role role = accessorWord();
    PropertyKey key = key();
    if (role == Role.METHOD && !isStatic && in.matchOnLine(Token.COLON)) {
      return new Member(start, Role.SHARED, false, key, parser.expressions.expression());
    }
    if (!in.atOnLine(Token.LEFT_PAREN)) {
      throw in.expectedOnLine("a parameter list");
    }
    int arrow = in.pastPartner(0);
    if (in.kind(arrow) == Token.FAT_ARROW) {
      throw in.errorAt(in.start(arrow), "a class's method takes '->', not '=>'");
    }
    if (role == Role.METHOD && !isStatic && "constructor".equals(key.name())) {
      role = Role.CONSTRUCTOR;
    }
    return new Member(start, role, isStatic, key, function());
  }

  /** Moves past any {@code get} or {@code set} that stands before a member's name. */
  private Role accessorWord() {
    if (!in.at(Token.NAME) || in.startsLine(1) || !startsKey(in.kind(1))) {
      return Role.METHOD;
    }
    boolean getter = in.text().equals("get");
    if (!getter && !in.text().equals("set")) {
      return Role.METHOD;
    }
    in.advance();
    return getter ? Role.GETTER : Role.SETTER;
  }

  private static boolean startsKey(Token kind) {
    return switch (kind) {
      case STRING, STRING_HEAD, NUMBER, LEFT_BRACKET -> true;
      default -> kind.isWord();
    };
  }
}
