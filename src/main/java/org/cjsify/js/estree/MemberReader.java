package org.cjsify.js.estree;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Property.Form;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** Reads ESTree's functions and classes, and the members of classes and objects. */
final class MemberReader {
  private MemberReader() {}

  static Function function(Tree tree) {
    Tree body = tree.child("body");
    Function function = new Function(name(tree), parameters(tree), new ArrayList<>());
    if (body.is("BlockStatement")) {
      List<Tree> statements = body.children("body");
      function.directives = EstreeReader.directives(statements);
      int first = function.directives.size();
      function.body = EstreeReader.statements(statements.subList(first, statements.size()));
    } else {
      function.body.add(body.place(new Stmt.Return(ExpressionReader.expr(body))));
    }
    function.arrow = tree.is("ArrowFunctionExpression");
    function.async = tree.flag("async");
    function.generator = tree.flag("generator");
    return function;
  }

  /** Early trees keep default values and the rest parameter beside the list. */
  private static List<Expr> parameters(Tree tree) {
    List<Expr> parameters = ExpressionReader.exprs(tree, "params");
    List<@Nullable Tree> defaults = tree.sparse("defaults");
    for (int i = 0; i < Math.min(defaults.size(), parameters.size()); i++) {
      Tree value = defaults.get(i);
      if (value != null) {
        parameters.set(i, new Pattern.Default(parameters.get(i), ExpressionReader.expr(value)));
      }
    }
    Expr rest = ExpressionReader.optional(tree, "rest");
    if (rest != null) {
      parameters.add(new Pattern.Rest(rest));
    }
    return parameters;
  }

  static ClassBody classBody(Tree tree) {
    Expr parent = ExpressionReader.optional(tree, "superClass");
    return new ClassBody(name(tree), parent, members(tree.child("body"), "body"));
  }

  private static Expr.@Nullable Identifier name(Tree tree) {
    Tree id = tree.optional("id");
    return id == null ? null : ExpressionReader.identifier(id);
  }

  static List<Property> members(Tree tree, String key) {
    List<Property> members = new ArrayList<>();
    for (Tree one : tree.children(key)) {
      Property member = member(one);
      member.start = one.start();
      members.add(member);
    }
    return members;
  }

  private static Property member(Tree tree) {
    if (tree.is("StaticBlock")) {
      List<Stmt> body = EstreeReader.statements(tree.children("body"));
      Expr block = tree.place(new Expr.FunctionExpr(new Function(null, new ArrayList<>(), body)));
      Property member = new Property(Form.STATIC_BLOCK, null, block);
      member.isStatic = true;
      return member;
    }
    if (tree.raw("argument") != null) {
      return new Property(Form.SPREAD, null, ExpressionReader.expr(tree.child("argument")));
    }
    Form form = form(tree);
    Expr value = ExpressionReader.optional(tree, "value");
    if (form != Form.FIELD
        && (form == Form.VALUE ? value == null : !(value instanceof Expr.FunctionExpr))) {
      throw tree.invalid("value");
    }
    Tree key = tree.child("key");
    boolean computed = tree.flag("computed");
    boolean bare = key.is("Identifier") && !computed;
    Property member =
        new Property(form, bare ? ModuleReader.name(key) : ExpressionReader.expr(key), value);
    member.computed = computed;
    member.isStatic = tree.flag("static");
    member.shorthand = tree.flag("shorthand");
    return member;
  }

  private static Form form(Tree tree) {
    if (tree.is("PropertyDefinition")) {
      return Form.FIELD;
    }
    if ("get".equals(tree.raw("kind"))) {
      return Form.GETTER;
    }
    if ("set".equals(tree.raw("kind"))) {
      return Form.SETTER;
    }
    return tree.is("MethodDefinition") || tree.flag("method") ? Form.METHOD : Form.VALUE;
  }
}
