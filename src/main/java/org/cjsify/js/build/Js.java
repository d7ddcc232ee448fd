package org.cjsify.js.build;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** Short ways to make nodes. A node has no place in the source until {@link #at} gives it one. */
public final class Js {
  private Js() {}

  /** Maps {@code node} to the byte offset {@code start}, and returns it. */
  public static <T extends Node> T at(int start, T node) {
    return Node.at(node, start, start);
  }

  public static List<Expr> exprs(Expr... items) {
    return listOf(items);
  }

  public static List<Stmt> stmts(Stmt... items) {
    return listOf(items);
  }

  private static <T> List<T> listOf(T[] items) {
    List<T> list = new ArrayList<>(items.length);
    for (T item : items) {
      list.add(item);
    }
    return list;
  }

  public static Expr.Identifier id(String name) {
    return new Expr.Identifier(name);
  }

  public static Literal.Str string(String value) {
    return new Literal.Str(value);
  }

  /** A property key or export name, written without quotes. */
  public static Literal.Str key(String name) {
    Literal.Str key = new Literal.Str(name);
    key.bare = true;
    return key;
  }

  public static Literal.Num number(double value) {
    return new Literal.Num(value);
  }

  public static Literal.Bool bool(boolean value) {
    return new Literal.Bool(value);
  }

  /** {@code void 0}, which no local name can change. */
  public static Expr undefined() {
    return unary(Operator.VOID, number(0));
  }

  public static Expr.Member member(Expr object, String name) {
    return new Expr.Member(object, name);
  }

  public static Expr.Call call(Expr callee, Expr... arguments) {
    return new Expr.Call(callee, exprs(arguments));
  }

  /** {@code object.name(arguments)}. */
  public static Expr.Call invoke(Expr object, String name, Expr... arguments) {
    return call(member(object, name), arguments);
  }

  public static Expr.Unary unary(Operator operator, Expr operand) {
    return new Expr.Unary(operator, operand);
  }

  public static Expr.Binary binary(Expr left, Operator operator, Expr right) {
    return new Expr.Binary(operator, left, right);
  }

  /** {@code value == null}. */
  public static Expr.Binary isNullish(Expr value) {
    return binary(value, Operator.LOOSE_EQUAL, new Literal.Null());
  }

  /** {@code value != null}. */
  public static Expr.Binary exists(Expr value) {
    return binary(value, Operator.LOOSE_NOT_EQUAL, new Literal.Null());
  }

  public static Expr.Assign assign(Expr target, Expr value) {
    return new Expr.Assign(Operator.ASSIGN, target, value);
  }

  public static Expr.Conditional conditional(Expr test, Expr then, Expr otherwise) {
    return new Expr.Conditional(test, then, otherwise);
  }

  public static Expr.Sequence sequence(Expr... items) {
    return new Expr.Sequence(exprs(items));
  }

  public static Expr.ArrayLiteral array(Expr... items) {
    return new Expr.ArrayLiteral(exprs(items));
  }

  public static Expr.ObjectLiteral object(Property... properties) {
    return new Expr.ObjectLiteral(listOf(properties));
  }

  /** {@code name: value}. */
  public static Property property(String name, Expr value) {
    return new Property(Property.Form.VALUE, key(name), value);
  }

  /** A function expression with no name. */
  public static Expr.FunctionExpr function(List<Expr> parameters, List<Stmt> body) {
    return new Expr.FunctionExpr(new Function(null, parameters, body));
  }

  public static Expr.FunctionExpr arrow(List<Expr> parameters, List<Stmt> body) {
    Expr.FunctionExpr arrow = function(parameters, body);
    arrow.function.arrow = true;
    return arrow;
  }

  /** {@code (parameters) => result}. */
  public static Expr.FunctionExpr arrow(List<Expr> parameters, Expr result) {
    return arrow(parameters, stmts(returns(result)));
  }

  /** An expression as a statement, at the expression's own place. */
  public static Stmt.ExprStmt statement(Expr expr) {
    return at(expr.start, new Stmt.ExprStmt(expr));
  }

  public static Stmt.Return returns(@Nullable Expr value) {
    return new Stmt.Return(value);
  }

  public static Stmt.Block block(Stmt... body) {
    return new Stmt.Block(stmts(body));
  }

  /** A declaration of one name or pattern. */
  public static Stmt.Var declare(Stmt.Keyword keyword, Expr target, @Nullable Expr value) {
    List<Stmt.Declarator> declarators = new ArrayList<>(1);
    declarators.add(new Stmt.Declarator(target, value));
    return new Stmt.Var(keyword, declarators);
  }

  /** {@code var a, b, c}, for temporaries. There must be at least one. */
  public static Stmt.Var declareAll(List<String> names) {
    List<Stmt.Declarator> declarators = new ArrayList<>(names.size());
    for (String name : names) {
      declarators.add(new Stmt.Declarator(id(name), null));
    }
    return new Stmt.Var(Stmt.Keyword.VAR, declarators);
  }
}
