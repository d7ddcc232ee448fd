package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.lang.bizubee.Expression.Access;
import org.cjsify.lang.bizubee.Expression.Action;
import org.cjsify.lang.bizubee.Expression.ArrayOf;
import org.cjsify.lang.bizubee.Expression.Assignment;
import org.cjsify.lang.bizubee.Expression.Comparison;
import org.cjsify.lang.bizubee.Expression.Group;
import org.cjsify.lang.bizubee.Expression.Infix;
import org.cjsify.lang.bizubee.Expression.Keyword;
import org.cjsify.lang.bizubee.Expression.Link;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Expression.Numeral;
import org.cjsify.lang.bizubee.Expression.Spread;
import org.cjsify.lang.bizubee.Expression.Step;
import org.cjsify.lang.bizubee.Expression.Template;
import org.cjsify.lang.bizubee.Expression.Text;
import org.cjsify.lang.bizubee.Expression.Unary;
import org.cjsify.lang.bizubee.Expression.ValueOf;
import org.cjsify.lang.bizubee.Expression.Yielding;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** Reads expressions, by precedence climbing over the {@link Level}s. */
final class ExpressionParser {
  private final Parser parser;
  private final Cursor in;

  ExpressionParser(Parser parser, Cursor in) {
    this.parser = parser;
    this.in = in;
  }

  static Expression ungroup(Expression expression) {
    Expression inner = expression;
    while (inner instanceof Group group) {
      inner = group.inner();
    }
    return inner;
  }

  Expression expression() {
    int start = in.start();
    Expression target;
    if (atAssignedPattern()) {
      target = parser.patterns.pattern(false);
    } else {
      Expression left = operation(Level.YIELD);
      if (in.kind().level != Level.ASSIGN) {
        return left;
      }
      target = parser.patterns.simpleTarget(left);
    }
    Token operator = in.kind();
    in.descend();
    in.advance();
    Expression value = expression();
    in.ascend(1);
    return new Assignment(start, operator, target, value);
  }

  private boolean atAssignedPattern() {
    return (in.at(Token.LEFT_BRACKET) || in.at(Token.LEFT_BRACE))
        && in.kind(in.pastPartner(0)) == Token.ASSIGN;
  }

  /** An operand, and all the operators after it that are of level {@code loosest} or tighter. */
  Expression operation(int loosest) {
    Expression left = operand();
    int postfixes = 0;
    for (int level = nextLevel(); level >= loosest; level = nextLevel()) {
      if (level == Level.COMPARE) {
        left = comparison(left);
      } else if (isPostfix(level)) {
        in.descend();
        postfixes++;
        left = postfix(left);
      } else {
        left = infix(left, loosest);
      }
    }
    in.ascend(postfixes);
    return left;
  }

  /** The level of the infix or postfix operator that comes next. */
  private int nextLevel() {
    if (in.startsLine() && !in.continuesLine()) {
      return Level.NONE;
    }
    return switch (in.kind()) {
      case QUESTION -> Level.EXISTS;
      case YIELD_RIGHT -> Level.YIELD;
      case STAR -> in.kind(1) == Token.YIELD_RIGHT ? Level.AWAIT : Level.MULTIPLY;
      default -> in.kind().level;
    };
  }

  private static boolean isPostfix(int level) {
    return level == Level.EXISTS || level == Level.YIELD || level == Level.AWAIT;
  }

  private Expression postfix(Expression operand) {
    if (in.match(Token.QUESTION)) {
      return new Unary(operand.start(), Token.QUESTION, operand);
    }
    boolean delegates = in.match(Token.STAR);
    return new Yielding(operand.start(), in.advance(), operand, delegates);
  }

  private Expression comparison(Expression first) {
    List<Link> links = new ArrayList<>(2);
    do {
      links.add(link(Level.COMPARE));
    } while (in.kind().level == Level.COMPARE);
    return new Comparison(first.start(), first, links);
  }

  private Expression infix(Expression first, int loosest) {
    List<Link> links = new ArrayList<>(2);
    int level = nextLevel();
    do {
      links.add(link(level));
      int next = nextLevel();
      if (level == Level.IS && next == Level.IS) {
        throw in.error("'is' does not chain: add parentheses");
      }
      level = next;
    } while (level >= loosest && level != Level.COMPARE && !isPostfix(level));
    return new Infix(first.start(), first, links);
  }

  private Link link(int level) {
    Token operator = in.kind();
    if (atIncrement() && (in.startsLine(2) || !startsOperand(in.kind(2)))) {
      throw noIncrement();
    }
    in.advance();
    return new Link(operator, operation(level + 1));
  }

  private boolean atIncrement() {
    return (in.at(Token.PLUS) || in.at(Token.MINUS))
        && in.kind(1) == in.kind()
        && in.touchesPrevious(1);
  }

  private SourceException noIncrement() {
    String sign = in.kind().text;
    return in.error("Bizubee has no '" + sign + sign + "': write '" + sign + "= 1'");
  }

  /** Whether an operand follows on this line. */
  boolean atOperand() {
    return !in.startsLine() && startsOperand(in.kind());
  }

  private static boolean startsOperand(Token kind) {
    return switch (kind) {
      case NAME, NUMBER, STRING, STRING_HEAD, TRUE, FALSE, NULL, THIS, SUPER, AT, NEW, CLASS ->
          true;
      case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE -> true;
      case NOT, BANG, PLUS, MINUS, AWAIT, DELETE, YIELD, YIELD_LEFT -> true;
      default -> false;
    };
  }

  private Expression operand() {
    return switch (in.kind()) {
      case NOT -> prefix(Level.NOT);
      case BANG -> prefix(Level.BANG);
      case PLUS, MINUS -> prefix(Level.SIGN);
      case AWAIT -> prefix(Level.AWAIT);
      case DELETE -> prefix(Level.DELETE);
      case YIELD, YIELD_LEFT -> yieldForm();
      case NEW -> construction();
      default -> access();
    };
  }

  private Expression prefix(int level) {
    if (atIncrement()) {
      throw noIncrement();
    }
    Token operator = in.kind();
    int start = in.advance();
    in.stayOnLine("an operand");
    return new Unary(start, operator, nested(level));
  }

  private Expression yieldForm() {
    boolean isWord = in.at(Token.YIELD);
    int start = in.advance();
    if (in.matchOnLine(Token.STAR)) {
      return new Yielding(start, start, nested(Level.AWAIT), true);
    }
    if (isWord && !atOperand()) {
      return new Yielding(start, start, null, false);
    }
    in.stayOnLine("an operand");
    return new Yielding(start, start, nested(Level.YIELD), false);
  }

  private Expression nested(int level) {
    in.descend();
    Expression operand = operation(level);
    in.ascend(1);
    return operand;
  }

  private Expression access() {
    Token first = in.kind();
    Expression subject = primary();
    Step step = firstStep(first);
    if (step == null) {
      return subject;
    }
    List<Step> steps = new ArrayList<>(4);
    for (; step != null; step = step()) {
      steps.add(step);
    }
    return new Access(subject.start(), subject, steps);
  }

  private Expression construction() {
    int start = in.advance();
    Token first = in.kind();
    Expression subject = constructor();
    List<Step> steps = new ArrayList<>(4);
    Step step = firstStep(first);
    for (; step != null && step.isMember(); step = step()) {
      steps.add(step);
    }
    if (step == null) {
      throw in.expectedOnLine("the arguments of 'new'");
    }
    steps.add(new Step(start, Action.CONSTRUCT, step.optional(), "", step.operands()));
    for (step = step(); step != null; step = step()) {
      steps.add(step);
    }
    return new Access(start, subject, steps);
  }

  private Expression constructor() {
    in.stayOnLine("a constructor");
    return switch (in.kind()) {
      case NAME -> parser.patterns.name();
      case AT, THIS, SUPER -> primary();
      case LEFT_PAREN -> new Group(in.start(), enclosed(Token.RIGHT_PAREN));
      default -> throw in.expected("a name or '('");
    };
  }

  /** The first step after a subject that began with {@code first}. After @ it needs no dot. */
  private @Nullable Step firstStep(Token first) {
    if (first == Token.AT
        && (in.atOnLine(Token.NAME) || (in.kind().isWord() && in.touchesPrevious(0)))) {
      return field(false);
    }
    return step();
  }

  private @Nullable Step step() {
    boolean optional = in.at(Token.QUESTION);
    if (optional) {
      if (!atOptionalStep()) {
        return null;
      }
      in.advance();
    }
    int start = in.start();
    if (in.match(Token.DOT)) {
      return field(optional);
    }
    if (in.atOnLine(Token.LEFT_PAREN)) {
      return new Step(start, Action.CALL, optional, "", items(Token.RIGHT_PAREN));
    }
    if (in.atOnLine(Token.LEFT_BRACKET)) {
      return new Step(start, Action.ELEMENT, optional, "", List.of(enclosed(Token.RIGHT_BRACKET)));
    }
    return null;
  }

  private boolean atOptionalStep() {
    if (in.startsLine()) {
      return in.continuesLine();
    }
    return in.kind(1) == Token.DOT
        || in.isOnLine(1, Token.LEFT_PAREN)
        || in.isOnLine(1, Token.LEFT_BRACKET);
  }

  private Step field(boolean optional) {
    Name name = parser.patterns.word();
    return new Step(name.start(), Action.FIELD, optional, name.text(), List.of());
  }

  Expression primary() {
    Token kind = in.kind();
    return switch (kind) {
      case NAME -> atValueExpression() ? valueExpression() : parser.patterns.word();
      case NUMBER -> numeral();
      case STRING -> text();
      case STRING_HEAD -> template();
      case TRUE, FALSE, NULL, THIS, SUPER -> new Keyword(in.advance(), kind);
      case AT -> new Keyword(in.advance(), Token.THIS);
      case LEFT_PAREN ->
          in.isParameters(0)
              ? parser.definitions.function()
              : new Group(in.start(), enclosed(Token.RIGHT_PAREN));
      case LEFT_BRACKET -> new ArrayOf(in.start(), items(Token.RIGHT_BRACKET));
      case LEFT_BRACE -> parser.definitions.object();
      case CLASS -> parser.definitions.classAfterName(in.advance());
      default -> throw in.unexpected();
    };
  }

  private Expression numeral() {
    double value = in.number();
    return new Numeral(in.advance(), value);
  }

  private Expression text() {
    String value = in.text();
    return new Text(in.advance(), value);
  }

  private Expression template() {
    List<String> texts = new ArrayList<>(4);
    List<Expression> parts = new ArrayList<>(4);
    texts.add(in.text());
    int start = in.open();
    do {
      parts.add(expression());
      texts.add(in.text());
    } while (in.match(Token.STRING_MIDDLE));
    in.close(Token.STRING_TAIL);
    return new Template(start, texts, parts);
  }

  private boolean atValueExpression() {
    return in.text().equals("$") && (in.kind(1).isControl() || in.kind(1) == Token.DO);
  }

  private Expression valueExpression() {
    int start = in.advance();
    if (!in.startsLine()) {
      return new ValueOf(start, parser.nestedStatement());
    }
    int outer = in.beginStatement();
    Statement statement = parser.nestedStatement();
    in.resumeStatement(outer);
    return new ValueOf(start, statement);
  }

  /** One expression in the brackets that open here. */
  Expression enclosed(Token closer) {
    in.open();
    Expression inner = expression();
    in.close(closer);
    return inner;
  }

  private List<Expression> items(Token closer) {
    in.open();
    List<Expression> items = new ArrayList<>(4);
    if (!in.at(closer)) {
      do {
        items.add(
            in.at(Token.ELLIPSIS)
                ? new Spread(in.advance(), parser.expressionOnLine())
                : expression());
      } while (in.listGoesOn());
    }
    in.close(closer);
    return items;
  }
}
