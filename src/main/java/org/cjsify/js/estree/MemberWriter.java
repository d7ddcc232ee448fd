package org.cjsify.js.estree;

import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Property.Form;
import org.cjsify.js.ast.Stmt;

/** Writes functions and classes, which it leaves open, and the members of classes and objects. */
final class MemberWriter {
  private final TreeOutput out;
  private final EstreeWriter writer;
  private final ExpressionWriter expressions;

  MemberWriter(TreeOutput out, EstreeWriter writer, ExpressionWriter expressions) {
    this.out = out;
    this.writer = writer;
    this.expressions = expressions;
  }

  void function(String type, Node node, Function function) {
    writer.wrap(function.arrow ? "ArrowFunctionExpression" : type, node, "id", function.name);
    expressions.list("params", function.parameters);
    out.flag("async", function.async).flag("generator", function.generator);
    if (function.arrow
        && function.directives.isEmpty()
        && function.body.size() == 1
        && function.body.get(0) instanceof Stmt.Return only
        && only.value != null) {
      out.flag("expression", true);
      writer.child("body", only.value);
    } else {
      out.flag("expression", false).key("body").open("BlockStatement");
      writer.body(function.directives, function.body);
      out.close();
    }
  }

  void classBody(String type, Node node, ClassBody body) {
    writer.wrap(type, node, "id", body.name);
    writer.child("superClass", body.parent);
    out.key("body").open("ClassBody").openList("body");
    for (Property member : body.members) {
      classMember(member);
      out.close();
    }
    out.closeList();
    out.close();
  }

  private void classMember(Property member) {
    if (member.form == Form.STATIC_BLOCK) {
      open("StaticBlock", member);
      writer.body(
          List.of(), ((Expr.FunctionExpr) Objects.requireNonNull(member.value)).function.body);
      return;
    }
    open(member.form == Form.FIELD ? "PropertyDefinition" : "MethodDefinition", member);
    if (member.form != Form.FIELD) {
      out.text("kind", kind(member, isConstructor(member) ? "constructor" : "method"));
    }
    out.flag("static", member.isStatic);
    keyAndValue(member);
  }

  private static boolean isConstructor(Property member) {
    return !member.isStatic
        && !member.computed
        && member.key instanceof Literal.Str name
        && name.value().equals("constructor");
  }

  /**
   * Writes the members of an object or pattern, whose {@code ...} is a node of type {@code spread}.
   */
  void properties(List<Property> properties, String spread) {
    out.openList("properties");
    for (Property property : properties) {
      if (property.form == Form.SPREAD) {
        open(spread, property);
        writer.child("argument", property.value);
      } else {
        open("Property", property);
        out.text("kind", kind(property, "init")).flag("method", property.form == Form.METHOD);
        out.flag("shorthand", property.shorthand);
        keyAndValue(property);
      }
      out.close();
    }
    out.closeList();
  }

  private void open(String type, Property member) {
    Expr last = member.value == null ? member.key : member.value;
    out.open(type, member.start, last == null ? member.start : last.end);
  }

  private static String kind(Property member, String usual) {
    return member.form == Form.GETTER ? "get" : member.form == Form.SETTER ? "set" : usual;
  }

  private void keyAndValue(Property member) {
    out.flag("computed", member.computed);
    if (!member.computed && member.key instanceof Literal.Str name && name.bare) {
      out.key("key").name(name.value(), name.start, name.end);
    } else {
      writer.child("key", member.key);
    }
    writer.child("value", member.value);
  }
}
