package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Precedence;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Operators, accesses and calls, from the loosest to the tightest. The rules that every operand
 * passes through test the token without a call, which the quick JIT would not inline.
 */
abstract class ExpressionParser extends PrimaryParser {
  /** Where the last arrow function ends. No operator can take one as its left side. */
  protected int arrowEnd = -1;

  ExpressionParser(Source source, Lexer lexer) {
    super(source, lexer);
  }

  @Override
  protected final Expr expression() {
    int start = lexer.start;
    Expr first = assignment();
    return lexer.kind == Token.COMMA ? sequence(first, start) : first;
  }

  private Expr sequence(Expr first, int start) {
    List<Expr> items = new ArrayList<>();
    items.add(first);
    while (eat(Token.COMMA)) {
      items.add(assignment());
    }
    return finish(new Expr.Sequence(items), start);
  }

  @Override
  protected Expr assignment() {
    if (lexer.kind == Token.YIELD && allows(YIELD)) {
      return yieldExpression();
    }
    int start = lexer.start;
    arrowStart = start;
    Expr left = binary(Precedence.CONDITIONAL);
    if (lexer.previousEnd == arrowEnd) {
      return left;
    }
    if (lexer.kind == Token.QUESTION && continuesOperand()) {
      return typeScript != null && typeScript.atOptionalMark() ? left : conditional(left, start);
    }
    Operator operator = infixOperator();
    if (operator == null || operator.precedence != Precedence.ASSIGN) {
      return left;
    }
    Expr target = operator == Operator.ASSIGN ? toTarget(left, false) : simpleTarget(left);
    lexer.next();
    return finish(new Expr.Assign(operator, target, assignment()), start);
  }

  /** The binary or assigning operator that the token is, after an operand. */
  protected @Nullable Operator infixOperator() {
    return lexer.operator;
  }

  /** An assignment expression that nests, though no bracket is round it. */
  final Expr unbracketed() {
    int outerNoIn = noInDepth;
    if (noInDepth == depth) {
      noInDepth++;
    }
    boolean inBranch = typeScript != null && typeScript.branchDepth == depth;
    enter();
    Expr value = inBranch ? inBranch(depth) : assignment();
    leave();
    noInDepth = outerNoIn;
    return value;
  }

  private Expr yieldExpression() {
    int start = lexer.start;
    lastYieldOrAwait = start;
    lexer.next();
    boolean delegates = !lexer.newlineBefore && eat(Token.STAR);
    Expr value = delegates || !atYieldEnd() ? unbracketed() : null;
    return finish(new Expr.Yield(value, delegates), start);
  }

  private boolean atYieldEnd() {
    return switch (lexer.kind) {
      case Token.CLOSE_PAREN, Token.CLOSE_BRACKET, Token.COMMA, Token.COLON, Token.IN -> true;
      default -> atStatementEnd();
    };
  }

  private Expr conditional(Expr test, int start) {
    open(Token.QUESTION);
    Expr then = inBranch(depth);
    close(Token.COLON);
    return finish(new Expr.Conditional(test, then, assignment()), start);
  }

  /** Reads an expression for which a colon at {@code branchDepth} may be a conditional's. */
  private Expr inBranch(int branchDepth) {
    if (typeScript == null) {
      return assignment();
    }
    int outer = typeScript.branchDepth;
    typeScript.branchDepth = branchDepth;
    Expr value = assignment();
    typeScript.branchDepth = outer;
    return value;
  }

  /** An operand and the operators after it that bind more tightly than {@code floor}. */
  private Expr binary(int floor) {
    int start = lexer.start;
    Expr left = lexer.kind == Token.PRIVATE_NAME ? privateBrand(floor) : unary();
    while (true) {
      Operator operator = infixOperator();
      if (operator == null
          && typeScript != null
          && floor < Precedence.COMPARE
          && lexer.previousEnd != arrowEnd
          && typeScript.eatAssertion()) {
        continue;
      }
      if (operator == null
          || operator.precedence <= floor
          || (operator == Operator.IN && depth == noInDepth)
          || lexer.previousEnd == arrowEnd) {
        return left;
      }
      left = finish(operation(operator, left), start);
    }
  }

  private Expr operation(Operator operator, Expr left) {
    if (operator == Operator.POWER) {
      if (!left.parenthesized && isPrefixed(left)) {
        throw errorHere("the left side of '**' needs parentheses");
      }
      lexer.next();
      return new Expr.Binary(operator, left, binary(Precedence.MULTIPLY));
    }
    int start = lexer.start;
    int end = lexer.end;
    lexer.next();
    Expr right = binary(operator.precedence);
    if (operator == Operator.NULLISH && (isAndOr(left) || isAndOr(right))) {
      throw source.error(start, end, "'??' cannot be mixed with '&&' or '||' without parentheses");
    }
    return new Expr.Binary(operator, left, right);
  }

  private static boolean isPrefixed(Expr expr) {
    return expr.kind == Kind.AWAIT
        || (expr instanceof Expr.Unary unary && !unary.operator.isUpdate());
  }

  private static boolean isAndOr(Expr expr) {
    return expr instanceof Expr.Binary binary
        && !binary.parenthesized
        && (binary.operator == Operator.AND || binary.operator == Operator.OR);
  }

  /** The {@code #name} of {@code #name in object}. */
  private Expr privateBrand(int floor) {
    if (floor >= Precedence.COMPARE || depth == noInDepth || lexer.peek() != Token.IN) {
      throw unexpected();
    }
    privateNames.use(lexer.name.text, lexer.start);
    return take(new Expr.PrivateName(lexer.name.text));
  }

  protected Expr unary() {
    int kind = lexer.kind;
    if (kind != Token.NAME && Token.isPrefixOperator(kind)) {
      return prefixed(prefixOperator(kind));
    }
    if (kind == Token.AWAIT && allowsAwait()) {
      return awaitExpression();
    }
    if (kind == Token.BINARY && typeScript != null && typeScript.atTypes()) {
      return typeScript.afterTypes();
    }
    int start = lexer.start;
    int annotation = lexer.comments.pureAt;
    boolean pure = annotation >= lexer.previousEnd && annotation < start;
    Expr operand = suffixes(primary(), start, true);
    if (pure) {
      markPure(operand);
    }
    return postfix(operand, start);
  }

  private static void markPure(Expr annotated) {
    if (annotated instanceof Expr.Call call) {
      call.pure = true;
    } else if (annotated instanceof Expr.New creation) {
      creation.pure = true;
    }
  }

  protected Expr postfix(Expr operand, int start) {
    if ((lexer.kind == Token.INCREMENT || lexer.kind == Token.DECREMENT)
        && !lexer.newlineBefore
        && continuesOperand()) {
      Operator operator = at(Token.INCREMENT) ? Operator.POST_INCREMENT : Operator.POST_DECREMENT;
      simpleTarget(operand);
      lexer.next();
      return finish(new Expr.Unary(operator, operand), start);
    }
    return operand;
  }

  private static Operator prefixOperator(int kind) {
    return switch (kind) {
      case Token.NOT -> Operator.NOT;
      case Token.MINUS -> Operator.NEGATE;
      case Token.PLUS -> Operator.PLUS;
      case Token.TILDE -> Operator.BIT_NOT;
      case Token.TYPEOF -> Operator.TYPEOF;
      case Token.VOID -> Operator.VOID;
      case Token.DELETE -> Operator.DELETE;
      case Token.INCREMENT -> Operator.PRE_INCREMENT;
      default -> Operator.PRE_DECREMENT;
    };
  }

  /** Steps over a prefix operator and reads its operand. */
  private Expr prefixOperand() {
    enter();
    lexer.next();
    Expr operand = unary();
    leave();
    return operand;
  }

  private Expr prefixed(Operator operator) {
    int start = lexer.start;
    Expr operand = prefixOperand();
    if (operator.isUpdate()) {
      simpleTarget(operand);
    } else if (operator == Operator.DELETE) {
      if (operand.kind == Kind.IDENTIFIER) {
        sloppyOnly(start, lexer.previousEnd, "deleting a variable");
      } else if (operand instanceof Expr.Member member && member.name.startsWith("#")) {
        throw error(operand, "a private member cannot be deleted");
      }
    }
    return finish(new Expr.Unary(operator, operand), start);
  }

  protected final Expr awaitExpression() {
    int start = lexer.start;
    noteAwait();
    return finish(new Expr.Await(prefixOperand()), start);
  }

  /** The accesses, tagged templates and, if {@code calls}, calls after {@code subject}. */
  protected Expr suffixes(Expr subject, int start, boolean calls) {
    Expr expr = subject;
    while (lexer.previousEnd != arrowEnd) {
      if (Token.isSuffix(lexer.kind) && (calls || !at(Token.OPEN_PAREN))) {
        expr = suffix(expr, start);
      } else if (typeScript == null || !typeScript.eatSuffix()) {
        break;
      }
    }
    return expr;
  }

  protected final Expr suffix(Expr subject, int start) {
    Expr.Chain chain = chainAfter(subject);
    if (lexer.kind == Token.DOT) {
      lexer.next();
      return member(subject, start, chain);
    }
    if (lexer.kind == Token.TEMPLATE) {
      if (chain != Expr.Chain.NONE) {
        throw errorHere("an optional chain cannot tag a template");
      }
      return template(subject, start);
    }
    if (eat(Token.QUESTION_DOT)) {
      chain = Expr.Chain.OPTIONAL;
      if (typeScript != null) {
        typeScript.types.typeArguments();
      }
    }
    if (at(Token.OPEN_PAREN)) {
      Expr.Call call = new Expr.Call(subject, arguments());
      call.chain = chain;
      return finish(call, start);
    }
    if (!at(Token.OPEN_BRACKET)) {
      return member(subject, start, chain);
    }
    open(Token.OPEN_BRACKET);
    Expr.Index index = new Expr.Index(subject, expression());
    index.chain = chain;
    close(Token.CLOSE_BRACKET);
    return finish(index, start);
  }

  /** The part in an optional chain of a plain access or call on {@code subject}. */
  protected static Expr.Chain chainAfter(Expr subject) {
    Expr.Chain chain = Expr.Chain.NONE;
    if (subject instanceof Expr.Member member) {
      chain = member.chain;
    } else if (subject instanceof Expr.Call call) {
      chain = call.chain;
    } else if (subject instanceof Expr.Index index) {
      chain = index.chain;
    }
    return chain == Expr.Chain.NONE || subject.parenthesized
        ? Expr.Chain.NONE
        : Expr.Chain.CONTINUED;
  }

  /** The access of {@code object} by the name that is the current token. */
  protected Expr member(Expr object, int start, Expr.Chain chain) {
    if (!Token.isWord(lexer.kind)) {
      if (!at(Token.PRIVATE_NAME) || object.kind == Kind.SUPER) {
        throw unexpected();
      }
      privateNames.use(lexer.name.text, lexer.start);
    }
    Expr.Member member = new Expr.Member(object, lexer.name.text);
    member.nameStart = lexer.start;
    member.chain = chain;
    lexer.next();
    return finish(member, start);
  }

  @Override
  final Expr newExpression() {
    int start = lexer.start;
    lexer.next();
    if (at(Token.DOT)) {
      return newTarget(start);
    }
    int calleeStart = lexer.start;
    enter();
    Expr head = primary();
    leave();
    Expr callee = suffixes(head, calleeStart, false);
    if (callee.kind == Kind.SUPER
        || (head.kind == Kind.IMPORT_CALL && !head.parenthesized)
        || chainAfter(callee) != Expr.Chain.NONE) {
      throw error(callee, "this expression cannot follow 'new'");
    }
    return finish(new Expr.New(callee, newArguments()), start);
  }

  protected List<Expr> newArguments() {
    return at(Token.OPEN_PAREN) ? arguments() : new ArrayList<>();
  }

  private Expr newTarget(int start) {
    metaProperty("target");
    Expr target = finish(new Expr.NewTarget(), start);
    if (!allows(NEW_TARGET)) {
      if (!isCommonJs()) {
        throw error(target, "'new.target' is allowed only in a function");
      }
      sawScriptOnly = true;
    }
    return target;
  }

  /** Whether the file is itself the body of a function. */
  abstract boolean isCommonJs();
}
