package org.cjsify.js.print;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Precedence;

/** Prints expressions and patterns, in parentheses wherever their place needs them. */
final class ExprPrinter {
  /** A place where some first tokens would be read as the start of something else. */
  enum Start {
    STATEMENT,
    ARROW_BODY,
    DEFAULT_EXPORT,
    LOOP_HEAD
  }

  final DefinitionPrinter definitions;

  /** Whether a bare {@code in} would be taken for that of a loop. */
  boolean inLoopHead;

  private final TokenWriter out;
  private Start start = Start.STATEMENT;
  private int startPosition = -1;

  ExprPrinter(TokenWriter out, StmtPrinter stmts) {
    this.out = out;
    this.definitions = new DefinitionPrinter(out, this, stmts);
  }

  static String printedName(Expr.Identifier identifier) {
    return identifier.binding == null ? identifier.name : identifier.binding.printedName;
  }

  void printAt(Start place, Expr expr, int level) {
    start = place;
    startPosition = out.position();
    print(expr, level);
  }

  /** Prints {@code expr} where only forms that bind at least as tightly as {@code level} fit. */
  void print(Expr expr, int level) {
    if (out.position() == startPosition && isMisreadAtStart(expr)) {
      parenthesized(expr);
    } else if (expr.kind == Kind.IDENTIFIER) {
      identifier((Expr.Identifier) expr);
    } else if (expr.kind == Kind.MEMBER || expr.kind == Kind.CALL || precedence(expr) >= level) {
      bare(expr);
    } else {
      parenthesized(expr);
    }
  }

  void parenthesized(Expr expr) {
    boolean outer = inLoopHead;
    inLoopHead = false;
    out.symbol('(');
    bare(expr);
    out.symbol(')');
    inLoopHead = outer;
  }

  private int precedence(Expr expr) {
    // The quick JIT tries cases in the order in which a class first names them: commonest first.
    return switch (expr.kind) {
      case MEMBER, CALL, THIS, STRING -> Precedence.PRIMARY;
      case SEQUENCE -> Precedence.COMMA;
      case ASSIGN, YIELD -> Precedence.ASSIGN;
      case FUNCTION ->
          ((Expr.FunctionExpr) expr).function.arrow ? Precedence.ASSIGN : Precedence.PRIMARY;
      case CONDITIONAL -> Precedence.CONDITIONAL;
      case BINARY -> {
        Operator operator = ((Expr.Binary) expr).operator;
        yield inLoopHead && operator == Operator.IN ? Precedence.LOWEST : operator.precedence;
      }
      case UNARY -> ((Expr.Unary) expr).operator.precedence;
      case AWAIT -> Precedence.PREFIX;
      case BOOLEAN -> out.compact ? Precedence.PREFIX : Precedence.PRIMARY;
      case NUMBER -> numberPrecedence(((Literal.Num) expr).value);
      default -> Precedence.PRIMARY;
    };
  }

  private static int numberPrecedence(double value) {
    if (!Double.isFinite(value)) {
      return Precedence.MULTIPLY;
    }
    return isNegative(value) ? Precedence.PREFIX : Precedence.PRIMARY;
  }

  private static boolean isNegative(double value) {
    return Double.compare(value, 0.0) < 0;
  }

  private boolean isMisreadAtStart(Expr expr) {
    boolean blockMayStart = start == Start.STATEMENT || start == Start.ARROW_BODY;
    boolean declarationMayStart = start == Start.STATEMENT || start == Start.DEFAULT_EXPORT;
    return switch (expr.kind) {
      case OBJECT -> blockMayStart;
      case ASSIGN -> blockMayStart && ((Expr.Assign) expr).target.kind == Kind.OBJECT_PATTERN;
      case FUNCTION -> declarationMayStart && !((Expr.FunctionExpr) expr).function.arrow;
      case CLASS -> declarationMayStart;
      case IDENTIFIER -> {
        String name = printedName((Expr.Identifier) expr);
        yield name.equals("let") || (start == Start.LOOP_HEAD && name.equals("async"));
      }
      default -> false;
    };
  }

  private static boolean isPure(Expr expr) {
    return (expr instanceof Expr.Call call && call.pure && call.chain == Expr.Chain.NONE)
        || (expr instanceof Expr.New creation && creation.pure);
  }

  private void annotate() {
    boolean atStart = out.position() == startPosition;
    out.text("/* @__PURE__ */ ");
    if (atStart) {
      startPosition = out.position();
    }
  }

  private void bare(Expr expr) {
    if (out.annotates && isPure(expr)) {
      annotate();
    }
    int from = out.position();
    out.mark(expr.start);
    switch (expr.kind) {
      case IDENTIFIER -> identifier((Expr.Identifier) expr);
      case PRIVATE_NAME -> out.memberName(((Expr.PrivateName) expr).name);
      case THIS -> out.word("this");
      case SUPER -> out.word("super");
      case NEW_TARGET -> out.word("new.target");
      case IMPORT_META -> out.word("import.meta");
      case IMPORT_CALL -> importCall((Expr.ImportCall) expr);
      case TEMPLATE -> template((Expr.Template) expr);
      case ARRAY -> array(((Expr.ArrayLiteral) expr).items);
      case ARRAY_PATTERN -> array(((Pattern.ArrayPattern) expr).items);
      case HOLE -> {}
      case SPREAD -> spread(((Expr.Spread) expr).value);
      case REST -> spread(((Pattern.Rest) expr).target);
      case OBJECT -> definitions.object(((Expr.ObjectLiteral) expr).properties);
      case OBJECT_PATTERN -> definitions.pattern(((Pattern.ObjectPattern) expr).properties);
      case FUNCTION -> function(((Expr.FunctionExpr) expr).function);
      case CLASS -> definitions.classBody(((Expr.ClassExpr) expr).body);
      case UNARY -> unary((Expr.Unary) expr);
      case BINARY -> binary((Expr.Binary) expr);
      case ASSIGN -> assign((Expr.Assign) expr);
      case DEFAULT -> withDefault((Pattern.Default) expr);
      case CONDITIONAL -> conditional((Expr.Conditional) expr);
      case SEQUENCE -> list(((Expr.Sequence) expr).items);
      case MEMBER -> member((Expr.Member) expr);
      case INDEX -> index((Expr.Index) expr);
      case CALL -> call((Expr.Call) expr);
      case NEW -> construct((Expr.New) expr, false);
      case AWAIT -> await((Expr.Await) expr);
      case YIELD -> yieldValue((Expr.Yield) expr);
      case NULL -> out.word("null");
      case BOOLEAN -> bool(((Literal.Bool) expr).value);
      case NUMBER -> number(((Literal.Num) expr).value);
      case BIGINT -> out.word(((Literal.BigInt) expr).digits + "n");
      case REGEX -> out.regex(((Literal.Regex) expr).pattern, ((Literal.Regex) expr).flags);
      case STRING -> out.string((Literal.Str) expr);
      default -> throw new IllegalArgumentException("not an expression: " + expr.kind);
    }
    if (expr.mark != 0 && expr.kind != Kind.IDENTIFIER) {
      out.wrote(expr, from);
    }
  }

  void identifier(Expr.Identifier identifier) {
    String name = printedName(identifier);
    if (identifier.mark != 0) {
      int from = out.position();
      out.renamed(name, identifier.name, identifier.start);
      out.wrote(identifier, from);
    } else if (name.equals(identifier.name)) {
      out.mark(identifier.start);
      out.word(name);
    } else {
      out.renamed(name, identifier.name, identifier.start);
    }
  }

  private void bool(boolean value) {
    if (out.compact) {
      out.text(value ? "!0" : "!1");
    } else {
      out.word(value ? "true" : "false");
    }
  }

  /** NaN and Infinity are names that a program may shadow, so they are written as quotients. */
  private void number(double value) {
    if (Numbers.isPlainWhole(value)) {
      out.wholeNumber((int) value);
      return;
    }
    if (isNegative(value)) {
      out.operator("-");
    }
    if (!Double.isFinite(value)) {
      out.word(Double.isNaN(value) ? "0/0" : "1/0");
      return;
    }
    String digits = digits(Math.abs(value));
    if (digits.charAt(0) == '.') {
      out.text(digits);
    } else {
      out.word(digits);
    }
  }

  private String digits(double value) {
    return out.compact ? Numbers.toLiteral(value) : Numbers.toString(value);
  }

  private void function(Function function) {
    if (function.arrow) {
      definitions.arrow(function);
    } else {
      definitions.function(function);
    }
  }

  private void importCall(Expr.ImportCall call) {
    out.word("import");
    arguments(call.options == null ? List.of(call.request) : List.of(call.request, call.options));
  }

  private void template(Expr.Template template) {
    if (template.tag != null) {
      subject(template.tag, Expr.Chain.NONE);
    }
    out.symbol('`');
    for (int i = 0; i < template.raws.size(); i++) {
      if (i > 0) {
        out.text("${");
        print(template.substitutions.get(i - 1), Precedence.COMMA);
        out.symbol('}');
      }
      String raw = template.raws.get(i);
      out.text(template.tag == null ? StringLiterals.withoutClosingTags(raw) : raw);
    }
    out.symbol('`');
  }

  private void array(List<Expr> items) {
    out.symbol('[');
    list(items);
    if (!items.isEmpty() && items.get(items.size() - 1).kind == Kind.HOLE) {
      out.symbol(',');
    }
    out.symbol(']');
  }

  private void list(List<Expr> items) {
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        out.comma();
      }
      print(items.get(i), Precedence.ASSIGN);
    }
  }

  void arguments(List<Expr> arguments) {
    out.symbol('(');
    for (int i = 0; i < arguments.size(); i++) {
      if (i > 0) {
        out.comma();
      }
      argument(arguments.get(i));
    }
    out.symbol(')');
  }

  /** V8 rejects a bare destructuring after some arguments, as in {@code f([1], [a] = b)}. */
  private void argument(Expr argument) {
    Expr value = argument;
    if (argument instanceof Expr.Spread spread) {
      out.mark(spread.start);
      out.text("...");
      value = spread.value;
    }
    if (value instanceof Expr.Assign assign && assign.target instanceof Pattern) {
      parenthesized(value);
    } else {
      print(value, Precedence.ASSIGN);
    }
  }

  void spread(Expr value) {
    out.text("...");
    print(value, Precedence.ASSIGN);
  }

  private void unary(Expr.Unary unary) {
    Operator operator = unary.operator;
    if (operator.precedence == Precedence.POSTFIX) {
      print(unary.operand, Precedence.CALL);
      out.operator(operator.text);
      return;
    }
    out.operator(operator.text);
    if (operator == Operator.TYPEOF || operator == Operator.VOID || operator == Operator.DELETE) {
      out.space();
    }
    print(unary.operand, Precedence.PREFIX);
  }

  private void binary(Expr.Binary binary) {
    Operator operator = binary.operator;
    int leftLevel = operator.precedence;
    int rightLevel = operator.precedence + 1;
    if (operator == Operator.POWER) {
      leftLevel = Precedence.POSTFIX;
      rightLevel = Precedence.POWER;
    } else if (operator == Operator.NULLISH) {
      // The grammar lets neither || nor && stand beside ??.
      rightLevel = Precedence.BIT_OR;
      if (!(binary.left instanceof Expr.Binary left && left.operator == Operator.NULLISH)) {
        leftLevel = Precedence.BIT_OR;
      }
    }
    if (out.compact && isAssociative(binary)) {
      rightLevel = operator.precedence;
    }
    print(binary.left, leftLevel);
    out.infix(operator.text);
    print(binary.right, rightLevel);
  }

  private static boolean isAssociative(Expr.Binary binary) {
    return binary.operator.isLogical()
        && binary.right instanceof Expr.Binary right
        && right.operator == binary.operator;
  }

  private void assign(Expr.Assign assign) {
    target(assign.target, assign.value);
    out.infix(assign.operator.text);
    print(assign.value, Precedence.ASSIGN);
  }

  private void withDefault(Pattern.Default pattern) {
    target(pattern.target, pattern.value);
    initializer(pattern.value);
  }

  /** In {@code (f) = function () {}} the parentheses keep the function from getting a name. */
  private void target(Expr target, Expr value) {
    boolean nameable = value.kind == Kind.FUNCTION || value.kind == Kind.CLASS;
    if (nameable && target.parenthesized && target.kind == Kind.IDENTIFIER) {
      parenthesized(target);
    } else {
      print(target, Precedence.CALL);
    }
  }

  void initializer(Expr value) {
    out.infix("=");
    print(value, Precedence.ASSIGN);
  }

  private void conditional(Expr.Conditional conditional) {
    print(conditional.test, Precedence.NULLISH);
    out.infix("?");
    print(conditional.then, Precedence.ASSIGN);
    out.infix(":");
    print(conditional.otherwise, Precedence.ASSIGN);
  }

  /** Prints what an access, call or tag applies to; {@code link} is that operation's part. */
  private void subject(Expr subject, Expr.Chain link) {
    if (out.annotates && isPure(subject)) {
      // Without parentheses, the comment would speak for the last call of the chain.
      parenthesized(subject);
    } else if (subject.kind == Kind.NEW) {
      int from = out.position();
      out.mark(subject.start);
      construct((Expr.New) subject, true);
      if (subject.mark != 0) {
        out.wrote(subject, from);
      }
    } else if (link == Expr.Chain.NONE && subject.kind != Kind.IDENTIFIER && isInChain(subject)) {
      parenthesized(subject);
    } else {
      print(subject, Precedence.CALL);
    }
    if (link == Expr.Chain.OPTIONAL) {
      out.text("?.");
    }
  }

  private static boolean isInChain(Expr expr) {
    return switch (expr.kind) {
      case MEMBER -> ((Expr.Member) expr).chain != Expr.Chain.NONE;
      case INDEX -> ((Expr.Index) expr).chain != Expr.Chain.NONE;
      case CALL -> ((Expr.Call) expr).chain != Expr.Chain.NONE;
      default -> false;
    };
  }

  private void member(Expr.Member member) {
    subject(member.object, member.chain);
    if (member.chain != Expr.Chain.OPTIONAL) {
      if (member.object instanceof Literal.Num number && wouldTakeDot(number.value)) {
        out.symbol('.');
      }
      out.symbol('.');
    }
    out.mark(member.nameStart);
    out.memberName(member.name);
  }

  private boolean wouldTakeDot(double value) {
    return numberPrecedence(value) == Precedence.PRIMARY && Spelling.isAllDigits(digits(value));
  }

  private void index(Expr.Index index) {
    subject(index.object, index.chain);
    out.symbol('[');
    print(index.key, Precedence.COMMA);
    out.symbol(']');
  }

  private void call(Expr.Call call) {
    subject(call.callee, call.chain);
    arguments(call.arguments);
  }

  private void construct(Expr.New expr, boolean needsArguments) {
    out.word("new");
    out.space();
    if (startsWithCall(expr.callee)) {
      parenthesized(expr.callee);
    } else {
      subject(expr.callee, Expr.Chain.NONE);
    }
    if (needsArguments || !out.compact || !expr.arguments.isEmpty()) {
      arguments(expr.arguments);
    }
  }

  /** Whether {@code new} would take the first argument list in {@code callee} for its own. */
  private static boolean startsWithCall(Expr callee) {
    Expr part = callee;
    while (true) {
      if (part instanceof Expr.Member member) {
        part = member.object;
      } else if (part instanceof Expr.Index index) {
        part = index.object;
      } else if (part instanceof Expr.Template template && template.tag != null) {
        part = template.tag;
      } else {
        return part.kind == Kind.CALL || part.kind == Kind.IMPORT_CALL;
      }
    }
  }

  private void await(Expr.Await await) {
    out.word("await");
    out.space();
    print(await.value, Precedence.PREFIX);
  }

  private void yieldValue(Expr.Yield expr) {
    out.word(expr.delegates ? "yield*" : "yield");
    if (expr.value != null) {
      out.space();
      print(expr.value, Precedence.ASSIGN);
    }
  }
}
