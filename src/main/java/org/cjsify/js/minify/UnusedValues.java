package org.cjsify.js.minify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Precedence;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Drops the parts of an expression that only make its value. Reading a property, converting an
 * object and iterating can all run code, so they stay.
 */
final class UnusedValues {
  private UnusedValues() {}

  /** What must still run of {@code expr}, which this takes apart; null if nothing. */
  static @Nullable Expr effects(Expr expr) {
    return switch (expr.kind) {
      case NULL, BOOLEAN, NUMBER, BIGINT, STRING, REGEX, HOLE, NEW_TARGET -> null;
      case IDENTIFIER -> Variables.isSafeToRead(expr) ? drop(expr) : expr;
      case FUNCTION -> drop(expr);
      case CLASS -> isInert(((Expr.ClassExpr) expr).body) ? drop(expr) : expr;
      case ARRAY -> ofArray((Expr.ArrayLiteral) expr);
      case OBJECT -> ofObject((Expr.ObjectLiteral) expr);
      case SEQUENCE -> ofAll(((Expr.Sequence) expr).items);
      case UNARY -> ofUnary((Expr.Unary) expr);
      case BINARY -> ofBinary((Expr.Binary) expr);
      case CONDITIONAL -> ofConditional((Expr.Conditional) expr);
      case CALL ->
          expr instanceof Expr.Call call && call.pure && call.chain == Expr.Chain.NONE
              ? ofPureCall(call, call.callee, call.arguments)
              : expr;
      case NEW ->
          expr instanceof Expr.New creation && creation.pure
              ? ofPureCall(creation, creation.callee, creation.arguments)
              : expr;
      default -> expr;
    };
  }

  /** {@code value}, after whatever {@code unused} does. */
  static Expr after(Expr unused, Expr value) {
    return Sequences.join(effects(unused), value);
  }

  /** A statement that does what {@code expr} does. */
  static Stmt statement(Expr expr) {
    Expr kept = effects(expr);
    return kept == null ? new Stmt.Empty() : new Stmt.ExprStmt(kept);
  }

  /** A comma expression, without what its leading items do not need. */
  static Expr sequence(Expr.Sequence sequence) {
    List<Expr> items = sequence.items;
    return Sequences.join(ofAll(items.subList(0, items.size() - 1)), Sequences.last(sequence));
  }

  /** Whether defining the class runs no code. */
  static boolean isInert(ClassBody body) {
    for (Property member : body.members) {
      boolean runs =
          member.form == Property.Form.STATIC_BLOCK
              || (member.isStatic && member.form == Property.Form.FIELD);
      if (member.computed || (runs && member.value != null && !Values.isConstant(member.value))) {
        return false;
      }
    }
    return body.parent == null;
  }

  private static @Nullable Expr drop(Expr expr) {
    Variables.forget(expr);
    return null;
  }

  private static @Nullable Expr ofAll(List<Expr> items) {
    Expr kept = null;
    for (int i = 0; i < items.size(); i++) {
      kept = Sequences.joinEffects(kept, effects(items.get(i)));
    }
    return kept;
  }

  // /* @__PURE__ */ f(1, g())  →  g()
  private static @Nullable Expr ofPureCall(Expr call, Expr callee, List<Expr> arguments) {
    for (Expr argument : arguments) {
      if (argument.kind == Kind.SPREAD) {
        return call;
      }
    }
    Variables.forget(callee);
    return ofAll(arguments);
  }

  private static @Nullable Expr ofArray(Expr.ArrayLiteral array) {
    for (Expr item : array.items) {
      if (item.kind == Kind.SPREAD) {
        return array;
      }
    }
    return ofAll(array.items);
  }

  private static @Nullable Expr ofObject(Expr.ObjectLiteral object) {
    List<Expr> values = new ArrayList<>();
    for (Property property : object.properties) {
      if (property.computed || property.form == Property.Form.SPREAD) {
        return object;
      }
      values.add(requireNonNull(property.value));
    }
    return ofAll(values);
  }

  private static @Nullable Expr ofUnary(Expr.Unary unary) {
    return switch (unary.operator) {
      case NOT, VOID -> effects(unary.operand);
      // Without its typeof, a name that nothing declares would throw.
      case TYPEOF ->
          unary.operand.kind == Kind.IDENTIFIER && Variables.local(unary.operand) == null
              ? unary
              : effects(unary.operand);
      default -> unary;
    };
  }

  private static @Nullable Expr ofBinary(Expr.Binary binary) {
    Operator operator = binary.operator;
    if (operator.isLogical()) {
      Expr right = effects(binary.right);
      if (right == null) {
        return effects(binary.left);
      }
      if (operator == Operator.NULLISH) {
        binary.right = right;
        return binary;
      }
      return Conditions.guard(Conditions.test(binary.left), operator == Operator.AND, right);
    }
    if (operator.precedence == Precedence.EQUALS && !mayConvert(binary)) {
      return Sequences.joinEffects(effects(binary.left), effects(binary.right));
    }
    return binary;
  }

  private static boolean mayConvert(Expr.Binary equality) {
    return equality.operator != Operator.STRICT_EQUAL
        && equality.operator != Operator.STRICT_NOT_EQUAL
        && equality.right.kind != Kind.NULL
        && (Values.type(equality.left) == Values.Type.UNKNOWN
            || Values.type(equality.right) == Values.Type.UNKNOWN);
  }

  private static @Nullable Expr ofConditional(Expr.Conditional conditional) {
    Expr then = effects(conditional.then);
    Expr otherwise = effects(conditional.otherwise);
    if (then == null) {
      return otherwise == null
          ? effects(conditional.test)
          : Conditions.guard(conditional.test, false, otherwise);
    }
    if (otherwise == null) {
      return Conditions.guard(conditional.test, true, then);
    }
    conditional.then = then;
    conditional.otherwise = otherwise;
    return conditional;
  }
}
