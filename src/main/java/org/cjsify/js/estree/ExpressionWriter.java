package org.cjsify.js.estree;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.cjsify.js.ast.Escapes;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Expr.Chain;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Precedence;
import org.jspecify.annotations.Nullable;

/** Writes expressions and patterns as ESTree. */
final class ExpressionWriter {
  private static final String VALID_ESCAPE =
      "(?s)\\\\(?:[^0-9xu]|0(?![0-9])|x\\p{XDigit}{2}|u\\p{XDigit}{4}|u\\{0*(?:10|\\p{XDigit})?\\p{XDigit}{1,4}})";

  private final TreeOutput out;
  private final EstreeWriter writer;
  private final MemberWriter members;

  ExpressionWriter(TreeOutput out, EstreeWriter writer) {
    this.out = out;
    this.writer = writer;
    members = new MemberWriter(out, writer, this);
  }

  MemberWriter members() {
    return members;
  }

  void list(String key, List<Expr> items) {
    out.openList(key);
    for (Expr item : items) {
      expr(item);
    }
    out.closeList();
  }

  void expr(@Nullable Expr node) {
    if (node == null || node instanceof Expr.Hole) {
      out.none();
    } else if (node instanceof Expr.Identifier identifier) {
      out.name(identifier.name, node.start, node.end);
    } else if (node instanceof Expr.PrivateName name) {
      out.name(name.name, node.start, node.end);
    } else if (Chains.of(node) != Chain.NONE) {
      out.open("ChainExpression", node).key("expression");
      whole(node);
      out.close();
    } else {
      whole(node);
    }
  }

  private void whole(Expr node) {
    if (node instanceof Literal literal) {
      literal(literal);
    } else if (node instanceof Pattern pattern) {
      pattern(pattern);
    } else {
      compound(node);
    }
    out.close();
  }

  private void compound(Expr node) {
    switch (node.kind) {
      case THIS -> out.open("ThisExpression", node);
      case SUPER -> out.open("Super", node);
      case NEW_TARGET -> metaProperty(node, "new", "target");
      case IMPORT_META -> metaProperty(node, "import", "meta");
      case IMPORT_CALL -> {
        writer.wrap("ImportExpression", node, "source", ((Expr.ImportCall) node).request);
        writer.child("options", ((Expr.ImportCall) node).options);
      }
      case TEMPLATE -> template((Expr.Template) node);
      case ARRAY -> listed("ArrayExpression", node, "elements", ((Expr.ArrayLiteral) node).items);
      case SPREAD -> writer.wrap("SpreadElement", node, "argument", ((Expr.Spread) node).value);
      case OBJECT -> {
        out.open("ObjectExpression", node);
        members.properties(((Expr.ObjectLiteral) node).properties, "SpreadElement");
      }
      case FUNCTION ->
          members.function("FunctionExpression", node, ((Expr.FunctionExpr) node).function);
      case CLASS -> members.classBody("ClassExpression", node, ((Expr.ClassExpr) node).body);
      case UNARY -> unary((Expr.Unary) node);
      case BINARY -> binary((Expr.Binary) node);
      case ASSIGN -> assignment((Expr.Assign) node);
      case CONDITIONAL -> conditional((Expr.Conditional) node);
      case SEQUENCE ->
          listed("SequenceExpression", node, "expressions", ((Expr.Sequence) node).items);
      case MEMBER -> member((Expr.Member) node);
      case INDEX -> index((Expr.Index) node);
      case CALL -> call((Expr.Call) node);
      case NEW -> {
        writer.wrap("NewExpression", node, "callee", ((Expr.New) node).callee);
        list("arguments", ((Expr.New) node).arguments);
      }
      case AWAIT -> writer.wrap("AwaitExpression", node, "argument", ((Expr.Await) node).value);
      case YIELD -> {
        writer.wrap("YieldExpression", node, "argument", ((Expr.Yield) node).value);
        out.flag("delegate", ((Expr.Yield) node).delegates);
      }
      default -> throw new IllegalArgumentException(node.kind.name());
    }
  }

  private void listed(String type, Expr node, String key, List<Expr> items) {
    out.open(type, node);
    list(key, items);
  }

  private void pattern(Pattern node) {
    if (node instanceof Pattern.ArrayPattern array) {
      listed("ArrayPattern", node, "elements", array.items);
    } else if (node instanceof Pattern.ObjectPattern object) {
      out.open("ObjectPattern", node);
      members.properties(object.properties, "RestElement");
    } else if (node instanceof Pattern.Default fallback) {
      writer.wrap("AssignmentPattern", node, "left", fallback.target);
      writer.child("right", fallback.value);
    } else {
      writer.wrap("RestElement", node, "argument", ((Pattern.Rest) node).target);
    }
  }

  private void literal(Literal node) {
    out.open("Literal", node);
    if (node instanceof Literal.Str text) {
      out.text("value", text.value());
    } else if (node instanceof Literal.Bool truth) {
      out.flag("value", truth.value);
    } else if (node instanceof Literal.Num number) {
      out.key("value")
          .raw(Double.isInfinite(number.value) ? "1e999" : Double.toString(number.value));
    } else {
      out.key("value").none();
    }
    if (node instanceof Literal.Regex regex) {
      out.key("regex").raw("{").text("pattern", regex.pattern).text("flags", regex.flags).close();
    } else if (node instanceof Literal.BigInt big) {
      out.text("bigint", decimal(big.digits.toLowerCase(Locale.ROOT)));
    }
  }

  private static String decimal(String digits) {
    int radix =
        digits.startsWith("0x")
            ? 16
            : digits.startsWith("0o") ? 8 : digits.startsWith("0b") ? 2 : 10;
    return radix == 10 ? digits : new BigInteger(digits.substring(2), radix).toString();
  }

  private void metaProperty(Expr node, String meta, String property) {
    out.open("MetaProperty", node).key("meta").name(meta);
    out.key("property").name(property);
  }

  private void template(Expr.Template node) {
    if (node.tag != null) {
      writer.wrap("TaggedTemplateExpression", node, "tag", node.tag);
      out.key("quasi").open("TemplateLiteral");
    } else {
      out.open("TemplateLiteral", node);
    }
    out.openList("quasis");
    for (int i = 0; i < node.raws.size(); i++) {
      quasi(node.raws.get(i), i == node.raws.size() - 1, node.tag != null);
    }
    out.closeList();
    list("expressions", node.substitutions);
    if (node.tag != null) {
      out.close();
    }
  }

  /** Only a tagged template may hold a malformed escape, and that piece then has no value. */
  private void quasi(String raw, boolean last, boolean tagged) {
    out.open("TemplateElement").flag("tail", last).key("value").raw("{").text("raw", raw);
    if (tagged && raw.replaceAll(VALID_ESCAPE, "").contains("\\")) {
      out.key("cooked").none();
    } else {
      out.text("cooked", Escapes.cook(raw));
    }
    out.close();
    out.close();
  }

  private void unary(Expr.Unary node) {
    String type = node.operator.isUpdate() ? "UpdateExpression" : "UnaryExpression";
    writer.wrap(type, node, "argument", node.operand);
    out.text("operator", node.operator.text);
    out.flag("prefix", node.operator.precedence == Precedence.PREFIX);
  }

  private void binary(Expr.Binary node) {
    String type = node.operator.isLogical() ? "LogicalExpression" : "BinaryExpression";
    writer.wrap(type, node, "left", node.left);
    out.text("operator", node.operator.text);
    writer.child("right", node.right);
  }

  private void assignment(Expr.Assign node) {
    writer.wrap("AssignmentExpression", node, "left", node.target);
    out.text("operator", node.operator.text);
    writer.child("right", node.value);
  }

  private void conditional(Expr.Conditional node) {
    writer.wrap("ConditionalExpression", node, "test", node.test);
    writer.child("consequent", node.then);
    writer.child("alternate", node.otherwise);
  }

  private void member(Expr.Member node) {
    link("MemberExpression", node, "object", node.object);
    out.flag("computed", false).key("property").name(node.name, node.nameStart, node.end);
  }

  private void index(Expr.Index node) {
    link("MemberExpression", node, "object", node.object);
    out.flag("computed", true);
    writer.child("property", node.key);
  }

  private void call(Expr.Call node) {
    link("CallExpression", node, "callee", node.callee);
    list("arguments", node.arguments);
  }

  /** Opens an access or call. Its subject is not wrapped if the same chain runs through both. */
  private void link(String type, Expr node, String key, Expr subject) {
    Chain chain = Chains.of(node);
    out.open(type, node).flag("optional", chain == Chain.OPTIONAL).key(key);
    if (chain != Chain.NONE && Chains.of(subject) != Chain.NONE && !subject.parenthesized) {
      whole(subject);
    } else {
      expr(subject);
    }
  }
}
