package org.cjsify.js.estree;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Expr.Chain;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Precedence;
import org.cjsify.source.Json;
import org.jspecify.annotations.Nullable;

/** Reads ESTree's expressions and patterns. */
final class ExpressionReader {
  private ExpressionReader() {}

  static Expr expr(Tree tree) {
    return tree.place(unplaced(tree));
  }

  private static Expr expr(Tree tree, String key) {
    return expr(tree.child(key));
  }

  static @Nullable Expr optional(Tree tree, String key) {
    Tree child = tree.optional(key);
    return child == null ? null : expr(child);
  }

  static List<Expr> exprs(Tree tree, String key) {
    List<Expr> exprs = new ArrayList<>();
    for (Tree child : tree.children(key)) {
      exprs.add(expr(child));
    }
    return exprs;
  }

  static Expr.Identifier identifier(Tree tree) {
    return tree.place(new Expr.Identifier(tree.text("name")));
  }

  private static Expr unplaced(Tree tree) {
    return switch (tree.type()) {
      case "Identifier" -> identifier(tree);
      case "PrivateIdentifier" -> new Expr.PrivateName("#" + tree.text("name"));
      case "Literal" -> literal(tree);
      case "ThisExpression" -> new Expr.This();
      case "Super" -> new Expr.Super();
      case "MetaProperty" -> metaProperty(tree);
      case "ImportExpression" ->
          new Expr.ImportCall(expr(tree, "source"), optional(tree, "options"));
      case "TemplateLiteral" -> template(null, tree);
      case "TaggedTemplateExpression" -> template(expr(tree, "tag"), tree.child("quasi"));
      case "ArrayExpression" -> new Expr.ArrayLiteral(elements(tree));
      case "SpreadElement" -> new Expr.Spread(expr(tree, "argument"));
      case "ObjectExpression" -> new Expr.ObjectLiteral(MemberReader.members(tree, "properties"));
      case "FunctionExpression", "ArrowFunctionExpression" ->
          new Expr.FunctionExpr(MemberReader.function(tree));
      case "ClassExpression" -> new Expr.ClassExpr(MemberReader.classBody(tree));
      case "UnaryExpression", "UpdateExpression" -> unary(tree);
      case "BinaryExpression", "LogicalExpression", "AssignmentExpression" -> infix(tree);
      case "ConditionalExpression" ->
          new Expr.Conditional(
              expr(tree, "test"), expr(tree, "consequent"), expr(tree, "alternate"));
      case "SequenceExpression" -> sequence(tree);
      case "MemberExpression" -> member(tree);
      case "CallExpression" -> call(tree);
      case "ChainExpression", "ParenthesizedExpression" -> expr(tree, "expression");
      case "NewExpression" -> new Expr.New(expr(tree, "callee"), exprs(tree, "arguments"));
      case "AwaitExpression" -> new Expr.Await(expr(tree, "argument"));
      case "YieldExpression" -> new Expr.Yield(optional(tree, "argument"), tree.flag("delegate"));
      default -> pattern(tree);
    };
  }

  private static Expr pattern(Tree tree) {
    return switch (tree.type()) {
      case "ArrayPattern" -> new Pattern.ArrayPattern(elements(tree));
      case "ObjectPattern" -> new Pattern.ObjectPattern(MemberReader.members(tree, "properties"));
      case "AssignmentPattern" -> new Pattern.Default(expr(tree, "left"), expr(tree, "right"));
      case "RestElement" -> new Pattern.Rest(expr(tree, "argument"));
      default -> throw tree.notA("an expression");
    };
  }

  /** Since JSON has no NaN, infinities or -0, they come as text under {@code number}. */
  private static Expr literal(Tree tree) {
    Tree regex = tree.optional("regex");
    Object value = tree.raw("value");
    if (regex != null) {
      return new Literal.Regex(regex.text("pattern"), regex.text("flags"));
    } else if (tree.raw("bigint") instanceof String digits) {
      return digits.startsWith("-")
          ? new Expr.Unary(Operator.NEGATE, new Literal.BigInt(digits.substring(1)))
          : new Literal.BigInt(digits);
    } else if (tree.raw("number") instanceof String text && text.matches("NaN|-?Infinity|-0")) {
      return new Literal.Num(Double.parseDouble(text));
    } else if (value instanceof String text) {
      return new Literal.Str(text);
    } else if (value instanceof Double number) {
      return new Literal.Num(number);
    } else if (value instanceof Boolean truth) {
      return new Literal.Bool(truth);
    } else if (Json.NULL.equals(value)) {
      return new Literal.Null();
    }
    throw tree.invalid("value");
  }

  private static Expr metaProperty(Tree tree) {
    String meta =
        tree.raw("meta") instanceof String early ? early : tree.child("meta").text("name");
    return meta.equals("new") ? new Expr.NewTarget() : new Expr.ImportMeta();
  }

  private static Expr template(@Nullable Expr tag, Tree tree) {
    List<String> raws = new ArrayList<>();
    for (Tree quasi : tree.children("quasis")) {
      raws.add(quasi.child("value").text("raw").replace("\r\n", "\n").replace('\r', '\n'));
    }
    List<Expr> substitutions = exprs(tree, "expressions");
    if (raws.size() != substitutions.size() + 1) {
      throw tree.invalid("quasis");
    }
    return new Expr.Template(tag, raws, substitutions);
  }

  private static List<Expr> elements(Tree tree) {
    List<Expr> items = new ArrayList<>();
    for (Tree element : tree.sparse("elements")) {
      items.add(element == null ? new Expr.Hole() : expr(element));
    }
    return items;
  }

  private static Expr unary(Tree tree) {
    boolean postfix = tree.is("UpdateExpression") && !tree.flag("prefix");
    int precedence = postfix ? Precedence.POSTFIX : Precedence.PREFIX;
    return new Expr.Unary(operator(tree, precedence, precedence), expr(tree, "argument"));
  }

  private static Expr infix(Tree tree) {
    Operator operator = operator(tree, Precedence.ASSIGN, Precedence.POWER);
    return operator.precedence == Precedence.ASSIGN
        ? new Expr.Assign(operator, expr(tree, "left"), expr(tree, "right"))
        : new Expr.Binary(operator, expr(tree, "left"), expr(tree, "right"));
  }

  private static Operator operator(Tree tree, int loosest, int tightest) {
    String text = tree.text("operator");
    for (Operator operator : Operator.values()) {
      int precedence = operator.precedence;
      if (precedence >= loosest && precedence <= tightest && operator.text.equals(text)) {
        return operator;
      }
    }
    throw tree.invalid("operator");
  }

  private static Expr sequence(Tree tree) {
    List<Expr> items = exprs(tree, "expressions");
    if (items.isEmpty()) {
      throw tree.invalid("expressions");
    }
    return items.size() == 1 ? items.get(0) : new Expr.Sequence(items);
  }

  private static Expr member(Tree tree) {
    Expr object = expr(tree, "object");
    Chain chain = chain(tree, tree.child("object"), object);
    Tree property = tree.child("property");
    if (tree.flag("computed")) {
      Expr.Index index = new Expr.Index(object, expr(property));
      index.chain = chain;
      return index;
    }
    String prefix = property.is("PrivateIdentifier") ? "#" : "";
    Expr.Member member = new Expr.Member(object, prefix + property.text("name"));
    member.nameStart = property.start();
    member.chain = chain;
    return member;
  }

  private static Expr call(Tree tree) {
    List<Expr> arguments = exprs(tree, "arguments");
    if (tree.child("callee").is("Import") && !arguments.isEmpty()) {
      return new Expr.ImportCall(arguments.get(0), arguments.size() > 1 ? arguments.get(1) : null);
    }
    Expr.Call call = new Expr.Call(expr(tree, "callee"), arguments);
    call.chain = chain(tree, tree.child("callee"), call.callee);
    return call;
  }

  /** A subject that is wrapped in a node of its own has ended its chain. */
  private static Chain chain(Tree link, Tree subjectTree, Expr subject) {
    if (link.flag("optional")) {
      return Chain.OPTIONAL;
    }
    boolean wrapped = subjectTree.raw("expression") != null;
    return wrapped || Chains.of(subject) == Chain.NONE ? Chain.NONE : Chain.CONTINUED;
  }
}
