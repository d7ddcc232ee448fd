package org.cjsify.unit.parts;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.jspecify.annotations.Nullable;

/** The calls of the language's own functions that can neither throw nor run the program's code. */
final class KnownCalls {
  /** A longer array might not fit in memory, which throws. */
  private static final int LONGEST_ARRAY = 1 << 24;

  private final Effects effects;

  KnownCalls(Effects effects) {
    this.effects = effects;
  }

  boolean isSilent(Expr.Call call) {
    List<Expr> arguments = call.arguments;
    String name = KnownGlobals.nameOf(call.callee) + KnownGlobals.memberOf(call.callee);
    Expr only = arguments.size() == 1 ? arguments.get(0) : null;
    return switch (name) {
      case "Symbol", "Symbol.for", "String", "Number", "String.fromCharCode", "Date.now" ->
          effects.allPrimitive(arguments);
      case "Boolean", "Array.isArray" -> effects.allSilent(arguments);
      case "Object.create" -> only != null && only.kind == Kind.NULL;
      case "Object.freeze", "Object.seal" ->
          only != null
              && (only.kind == Kind.OBJECT || only.kind == Kind.ARRAY)
              && effects.isSilent(only);
      default -> isArithmetic(name) && effects.allPrimitive(arguments);
    };
  }

  private static boolean isArithmetic(String name) {
    return switch (name) {
      case "Math.abs",
          "Math.ceil",
          "Math.floor",
          "Math.round",
          "Math.max",
          "Math.min",
          "Math.pow",
          "Math.sqrt",
          "Math.exp",
          "Math.log",
          "Math.log2",
          "Math.sin",
          "Math.cos",
          "Math.tan" ->
          true;
      default -> false;
    };
  }

  boolean isSilent(Expr.New creation) {
    List<Expr> arguments = creation.arguments;
    String name = KnownGlobals.nameOf(creation.callee);
    Expr only = arguments.size() == 1 ? arguments.get(0) : null;
    if (name.equals("Date") || KnownGlobals.isError(name)) {
      return effects.allPrimitive(arguments);
    }
    if (name.equals("Array") || name.equals("ArrayBuffer") || KnownGlobals.isTypedArray(name)) {
      return arguments.isEmpty()
          || isLength(only)
          || (only instanceof Expr.ArrayLiteral array && effects.allPrimitive(array.items));
    }
    return switch (name) {
      case "Object", "WeakMap", "WeakSet" -> arguments.isEmpty();
      case "Set" ->
          arguments.isEmpty()
              || (only instanceof Expr.ArrayLiteral array && effects.isSilent(array));
      case "Map" ->
          arguments.isEmpty() || (only instanceof Expr.ArrayLiteral array && areEntries(array));
      default -> false;
    };
  }

  private static boolean isLength(@Nullable Expr expr) {
    return expr instanceof Literal.Num number
        && number.value >= 0
        && number.value <= LONGEST_ARRAY
        && number.value == Math.rint(number.value);
  }

  private boolean areEntries(Expr.ArrayLiteral array) {
    for (Expr item : array.items) {
      if (item.kind != Kind.ARRAY) {
        return false;
      }
    }
    return effects.isSilent(array);
  }
}
