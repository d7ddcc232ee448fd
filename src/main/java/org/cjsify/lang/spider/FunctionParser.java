package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.lang.spider.Term.Func;
import org.cjsify.lang.spider.Term.Link;
import org.cjsify.lang.spider.Term.Name;
import org.cjsify.lang.spider.Term.Parameter;
import org.cjsify.lang.spider.Term.Signature;
import org.cjsify.source.Limits;
import org.jspecify.annotations.Nullable;

/** Parses functions in all their forms, and the parentheses that may turn out to start one. */
final class FunctionParser {
  /** The outcome of reading an arrow's body: its statements and what follows, or a mistake. */
  private record Reading(
      List<Statement> body, int next, boolean expression, @Nullable Mistake mistake) {}

  private final Lexer in;
  private final ExpressionParser expressions;
  private final StatementParser statements;

  /**
   * The bodies that could have been a block or an object, by offset. Each is settled once, or else
   * the second reading of every enclosing body would double the time.
   */
  private final Map<Integer, Reading> ambiguousBodies = new HashMap<>();

  private int expressionBodyEnd = -1;

  FunctionParser(Lexer in, ExpressionParser expressions, StatementParser statements) {
    this.in = in;
    this.expressions = expressions;
    this.statements = statements;
  }

  boolean afterExpressionBody() {
    return expressionBodyEnd == in.start;
  }

  /** What starts with {@code async}, {@code fn} or a parenthesis. */
  Term functionOrGroup() {
    int start = in.start;
    boolean async = in.match(Token.ASYNC);
    if (in.match(Token.FN)) {
      Name name = in.token == Token.OPEN_PAREN ? null : expressions.operands().name();
      return function(start, name, async);
    }
    if (in.token != Token.OPEN_PAREN) {
      throw notAFunction(start);
    }
    // Parameters are a subset of arguments, so one reading serves until the arrow decides.
    List<Term> items = expressions.arguments();
    if (in.token.isArrow()) {
      return arrow(start, parameters(items), async);
    }
    if (async) {
      throw notAFunction(start);
    }
    if (items.size() != 1 || items.get(0) instanceof Term.Splat) {
      throw in.expected("'->' or '=>' after these parameters");
    }
    return new Term.Parenthesized(start, items.get(0));
  }

  private static Mistake notAFunction(int start) {
    return new Mistake(start, start + "async".length(), "'async' must come before a function");
  }

  /** A {@code fn} from its parameters on. */
  Func function(int start, @Nullable Name name, boolean async) {
    Signature signature = new Signature(name, parameters(expressions.arguments()), async, false);
    Term.Parent parent = in.match(Token.EXTENDS) ? parent() : null;
    return new Func(start, signature, parent, statements.block().body());
  }

  Func method(int start) {
    Signature signature = new Signature(null, parameters(expressions.arguments()), false, false);
    return new Func(start, signature, null, statements.block().body());
  }

  private Term.Parent parent() {
    in.enter();
    Term parent = expressions.suffixes(expressions.operands().operand(), true);
    in.leave();
    if (parent instanceof Term.Chain chain
        && chain.last() instanceof Link.Call call
        && !call.soft()) {
      return new Term.Parent(chain.withoutLast(), call.arguments());
    }
    return new Term.Parent(parent, List.of());
  }

  private static List<Parameter> parameters(List<Term> items) {
    List<Parameter> parameters = new ArrayList<>(items.size());
    boolean hasSplat = false;
    for (Term item : items) {
      Parameter parameter = parameter(item);
      Name name = parameter.name();
      if (hasSplat && parameter.splat()) {
        throw new Mistake(name.start(), name.end, "'" + name.text + "' is a second splat");
      }
      hasSplat |= parameter.splat();
      parameters.add(parameter);
    }
    return parameters;
  }

  private static Parameter parameter(Term item) {
    Term target = item;
    Term fallback = null;
    if (item instanceof Term.Splat splat) {
      target = splat.value();
    } else if (item instanceof Term.Assignment given && given.operator() == Token.ASSIGN) {
      target = given.target();
      fallback = given.value();
    }
    if (!(target instanceof Name name) || name.unchecked) {
      throw new Mistake(
          item.start(), item.start(), "a parameter must be 'name', 'name = value' or 'name...'");
    }
    return new Parameter(name, fallback, item instanceof Term.Splat);
  }

  private Func arrow(int start, List<Parameter> parameters, boolean async) {
    Signature signature = new Signature(null, parameters, async, in.token == Token.FAT_ARROW);
    in.next();
    return new Func(start, signature, null, arrowBody());
  }

  private List<Statement> arrowBody() {
    if (in.token != Token.OPEN_BRACE) {
      return expressionBody();
    }
    int brace = in.start;
    in.next();
    Token first = in.token;
    boolean key = first.isWord() || first == Token.STRING || first == Token.NUMBER;
    Token second = key ? in.peek() : Token.END;
    in.moveTo(brace);
    if (second == Token.COLON
        || (first == Token.NAME && (second == Token.COMMA || second == Token.CLOSE_BRACE))) {
      return expressionBody();
    }
    return second == Token.OPEN_PAREN ? blockOrObject(brace) : statements.block().body();
  }

  private List<Statement> expressionBody() {
    Term value = expressions.nested();
    expressionBodyEnd = in.start;
    return List.of(new Statement.Return(value.start(), value));
  }

  /** Braces that start like a method, as {@code {m(a) {}}} and {@code {if (a) {}}} both do. */
  private List<Statement> blockOrObject(int brace) {
    Reading reading = ambiguousBodies.get(brace);
    if (reading == null) {
      reading = settle(brace);
      ambiguousBodies.put(brace, reading);
    }
    if (reading.mistake() != null) {
      throw reading.mistake();
    }
    in.moveTo(reading.next());
    expressionBodyEnd = reading.expression() ? reading.next() : -1;
    return reading.body();
  }

  private Reading settle(int brace) {
    Reading block = read(brace, false);
    Mistake asBlock = block.mistake();
    if (asBlock == null) {
      return block;
    }
    Reading object = read(brace, true);
    Mistake asObject = object.mistake();
    return asObject == null || asObject.start > asBlock.start ? object : block;
  }

  private Reading read(int brace, boolean expression) {
    int depth = in.depth;
    try {
      in.moveTo(brace);
      List<Statement> body = expression ? expressionBody() : statements.block().body();
      return new Reading(body, in.start, expression, null);
    } catch (Mistake mistake) {
      if (mistake.problem.equals(Limits.TOO_DEEP)) {
        throw mistake;
      }
      in.depth = depth;
      return new Reading(List.of(), brace, expression, mistake);
    }
  }
}
