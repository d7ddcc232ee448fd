package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.lang.spider.Term.Chain;
import org.cjsify.lang.spider.Term.Link;
import org.cjsify.lang.spider.Token.Level;
import org.jspecify.annotations.Nullable;

/** Parses operators and suffixes, loosest first. {@link OperandParser} reads what they act on. */
final class ExpressionParser {
  /** A test that no {@code else} followed, and where the token after it starts. */
  private record LoneTest(Term test, int next) {}

  private final Lexer in;
  private final OperandParser operands;

  /**
   * By the offset of their {@code if}. They are kept for the statement or comprehension that they
   * belong to, since reading them again would double the time at each level of nesting.
   */
  private final Map<Integer, LoneTest> loneTests = new HashMap<>();

  ExpressionParser(Lexer in, StatementParser statements) {
    this.in = in;
    this.operands = new OperandParser(in, this, statements);
  }

  OperandParser operands() {
    return operands;
  }

  Term expression() {
    return rest(prefix());
  }

  /** An expression one level of nesting down. */
  Term nested() {
    in.enter();
    Term term = expression();
    in.leave();
    return term;
  }

  /** The expression of a statement, where {@code a <- b} is a push. */
  Term statementExpression() {
    Term first = prefix();
    if (in.token != Token.LEFT_ARROW
        || first instanceof Term.Prefix
        || first instanceof Term.Postfix) {
      return rest(first);
    }
    int arrow = in.start;
    in.next();
    return invoke(first, arrow, "push", List.of(expression()));
  }

  /** Takes an {@code if} that is no conditional, and gives its test. */
  Term ifTest() {
    LoneTest known = loneTests.isEmpty() ? null : loneTests.get(in.start);
    if (known == null) {
      in.next();
      return expression();
    }
    in.moveTo(known.next());
    return assignment(conditional(known.test()));
  }

  private Term rest(Term first) {
    return assignment(conditional(infix(first, Level.OR)));
  }

  private Term assignment(Term target) {
    Token operator = in.token;
    if (operator.level != Level.ASSIGN) {
      return target;
    }
    in.next();
    return new Term.Assignment(target.start(), target, operator, nested());
  }

  private Term conditional(Term first) {
    if (in.token != Token.IF) {
      return first;
    }
    List<Term.Arm> arms = new ArrayList<>();
    Term value = first;
    for (Term test = armTest(); test != null; test = armTest()) {
      arms.add(new Term.Arm(value, test));
      value = infix(prefix(), Level.OR);
    }
    return arms.isEmpty() ? first : new Term.Conditional(first.start(), arms, value);
  }

  /** Takes {@code if test else}, or takes nothing and gives null. */
  private @Nullable Term armTest() {
    int start = in.start;
    if (in.token != Token.IF || loneTests.containsKey(start)) {
      return null;
    }
    in.next();
    Term test = infix(prefix(), Level.OR);
    if (in.match(Token.ELSE)) {
      return test;
    }
    loneTests.put(start, new LoneTest(test, in.start));
    in.moveTo(start);
    return null;
  }

  private Term infix(Term first, int loosest) {
    Term left = first;
    for (int level = level(); level >= loosest; level = level()) {
      List<Term.Step> steps = new ArrayList<>(2);
      do {
        Token operator = in.token;
        if (operator == Token.IN && !steps.isEmpty()) {
          throw in.error("'in' cannot follow 'in' without parentheses");
        }
        in.next();
        steps.add(new Term.Step(operator, infix(prefix(), level + 1)));
      } while (level() == level);
      left = new Term.Infix(left.start(), left, steps);
    }
    return left;
  }

  private int level() {
    if (in.token == Token.LEFT_ARROW) {
      in.splitLeftArrow();
    }
    return in.token.level;
  }

  private Term prefix() {
    Token operator = in.token;
    if (!isPrefix(operator)) {
      return postfix();
    }
    int start = in.start;
    in.enter();
    in.next();
    Term operand = prefix();
    in.leave();
    if (operator == Token.LEFT_ARROW) {
      operand = invoke(operand, start, "get", List.of());
    }
    return new Term.Prefix(start, operator, operand);
  }

  private static boolean isPrefix(Token token) {
    return switch (token) {
      case BANG, NOT, PLUS, MINUS, INCREMENT, DECREMENT, TYPEOF, DELETE, AWAIT, LEFT_ARROW -> true;
      default -> false;
    };
  }

  /** {@code target.name(arguments)}, as a continuation of any chain that the target is. */
  private static Term invoke(Term target, int at, String name, List<Term> arguments) {
    List<Link> links = new ArrayList<>();
    Term head = target;
    if (target instanceof Chain chain) {
      head = chain.head();
      links.addAll(chain.links());
    }
    links.add(new Link.Member(at, name, false));
    links.add(new Link.Call(arguments, false));
    return new Chain(target.start(), head, links);
  }

  private Term postfix() {
    Term term = operands.operand();
    if (operands.afterExpressionBody()) {
      return term;
    }
    term = suffixes(term, true);
    if (in.match(Token.QUESTION)) {
      term = new Term.Postfix(term.start(), Token.QUESTION, term);
    }
    Token operator = in.token;
    if (operator == Token.INCREMENT || operator == Token.DECREMENT) {
      in.next();
      term = new Term.Postfix(term.start(), operator, term);
    }
    return term;
  }

  /** Reads the suffixes of {@code head}: all kinds, or after {@code new} only the accesses. */
  Term suffixes(Term head, boolean calls) {
    int depth = in.depth;
    Link link = link(calls, false);
    if (link == null) {
      return head;
    }
    List<Link> links = new ArrayList<>(4);
    for (boolean soft = false; link != null; link = link(calls, soft)) {
      links.add(link);
      soft |= link.soft();
    }
    in.depth = depth;
    return new Chain(head.start(), head, links);
  }

  private @Nullable Link link(boolean calls, boolean afterSoft) {
    return switch (in.token) {
      case DOT -> member(false);
      case OPEN_BRACKET -> index();
      case OPEN_PAREN -> calls ? new Link.Call(arguments(), false) : null;
      case QUESTION -> calls ? softLink() : null;
      case CARET -> calls && in.atCurry() ? curry(afterSoft) : null;
      default -> null;
    };
  }

  private Link member(boolean soft) {
    in.next();
    return new Link.Member(in.start, in.word(), soft);
  }

  private Link index() {
    int start = in.start;
    in.next();
    Term key = in.token.isDots() ? null : nested();
    Link link =
        key == null || in.token.isDots() ? new Link.Slice(range(start, key)) : new Link.Index(key);
    in.expect(Token.CLOSE_BRACKET);
    return link;
  }

  private @Nullable Link softLink() {
    Token following = in.peek();
    if (following != Token.DOT && following != Token.OPEN_PAREN) {
      return null;
    }
    in.next();
    return following == Token.DOT ? member(true) : new Link.Call(arguments(), true);
  }

  private Link curry(boolean afterSoft) {
    if (afterSoft) {
      throw in.error("cannot curry after '?.' or '?(' in the same chain");
    }
    // Each curry wraps all of the chain before it in a call, and so counts as a level.
    in.enter();
    in.next();
    List<Term> arguments = arguments();
    for (Term argument : arguments) {
      if (argument instanceof Term.Splat) {
        throw new Mistake(argument.start(), argument.start(), "cannot curry with a splat");
      }
    }
    return new Link.Curry(arguments);
  }

  /** A list in parentheses, whose items may be splats. */
  List<Term> arguments() {
    in.enter();
    in.expect(Token.OPEN_PAREN);
    List<Term> arguments = new ArrayList<>(4);
    if (in.token != Token.CLOSE_PAREN) {
      do {
        Term value = expression();
        arguments.add(in.match(Token.THREE_DOTS) ? new Term.Splat(value.start(), value) : value);
      } while (in.match(Token.COMMA));
    }
    in.leave();
    in.expect(Token.CLOSE_PAREN);
    return arguments;
  }

  /** Reads from the dots of a range on. Its upper bound may be left out. */
  Term.Range range(int start, @Nullable Term from) {
    boolean inclusive = in.token == Token.TWO_DOTS;
    in.next();
    return new Term.Range(start, from, inclusive, atExpression() ? nested() : null);
  }

  /** Whether this token can start an expression. */
  boolean atExpression() {
    return isPrefix(in.token) || OperandParser.startsOperand(in.token);
  }
}
