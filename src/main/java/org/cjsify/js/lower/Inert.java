package org.cjsify.js.lower;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.TypeScriptStmt;
import org.jspecify.annotations.Nullable;

/** Tells, from its syntax alone, that a namespace runs no code and reads no variable. */
final class Inert {
  private Inert() {}

  static boolean namespace(TypeScriptStmt.Namespace namespace) {
    for (Stmt item : namespace.body) {
      if (!declaration(Trees.declarationOf(item))) {
        return false;
      }
    }
    return true;
  }

  private static boolean declaration(Node node) {
    if (node instanceof Stmt.Var variables) {
      for (Stmt.Declarator each : variables.declarators) {
        if (each.target.kind != Kind.IDENTIFIER || !value(each.value)) {
          return false;
        }
      }
      return true;
    }
    if (node instanceof TypeScriptStmt.EnumDecl enumeration) {
      for (TypeScriptStmt.EnumMember member : enumeration.members) {
        if (member.value != null && !isPrimitive(member.value)) {
          return false;
        }
      }
      return true;
    }
    if (node instanceof TypeScriptStmt.Namespace inner) {
      return namespace(inner);
    }
    return node.kind == Kind.FUNCTION_DECLARATION || node.kind == Kind.ERASED;
  }

  private static boolean value(@Nullable Expr value) {
    if (value instanceof Expr.ArrayLiteral array) {
      for (Expr item : array.items) {
        if (!value(item)) {
          return false;
        }
      }
      return true;
    }
    if (value instanceof Expr.ObjectLiteral object) {
      for (Property property : object.properties) {
        if (property.computed || property.form == Property.Form.SPREAD || !value(property.value)) {
          return false;
        }
      }
      return true;
    }
    return value == null || value.kind == Kind.FUNCTION || isPrimitive(value);
  }

  private static boolean isPrimitive(Expr value) {
    return value instanceof Literal
        || (value instanceof Expr.Unary sign
            && sign.operator == Operator.NEGATE
            && sign.operand.kind == Kind.NUMBER);
  }
}
