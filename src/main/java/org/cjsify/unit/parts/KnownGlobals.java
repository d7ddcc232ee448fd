package org.cjsify.unit.parts;

import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;

/** What the language promises about its own globals: which reads and calls do nothing. */
final class KnownGlobals {
  private static final Set<String> TYPED_ARRAYS =
      words(
          "Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array"
              + " Float32Array Float64Array");

  private static final Set<String> ERRORS =
      words("Error EvalError RangeError ReferenceError SyntaxError TypeError URIError");

  /** Those whose prototypes have no getter, which would throw when read there. */
  private static final Set<String> PLAIN_PROTOTYPES =
      words("Object Array String Number Boolean Date Promise Error WeakMap WeakSet");

  private static final Set<String> OTHERS =
      words(
          "Function Symbol Math JSON Reflect Proxy RegExp Map Set BigInt ArrayBuffer DataView"
              + " undefined NaN Infinity isFinite isNaN parseFloat parseInt decodeURI encodeURI"
              + " decodeURIComponent encodeURIComponent globalThis console");

  private static final Set<String> NUMBERS =
      words(
          "E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2 EPSILON MAX_SAFE_INTEGER MIN_SAFE_INTEGER"
              + " MAX_VALUE MIN_VALUE NaN POSITIVE_INFINITY NEGATIVE_INFINITY");

  private static final Set<String> SYMBOLS =
      words(
          "iterator asyncIterator hasInstance isConcatSpreadable match matchAll replace search"
              + " species split toPrimitive toStringTag unscopables dispose asyncDispose");

  private KnownGlobals() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  /** The name of the global that {@code expr} is, or empty. */
  static String nameOf(Expr expr) {
    return expr instanceof Expr.Identifier id
            && id.binding != null
            && id.binding.origin == Binding.Origin.FREE
        ? id.name
        : "";
  }

  /** The global and the key that {@code expr} reads, as in {@code Math.PI}; or empty. */
  static String memberOf(Expr expr) {
    return expr instanceof Expr.Member member && !nameOf(member.object).isEmpty()
        ? nameOf(member.object) + "." + member.name
        : "";
  }

  static boolean exists(String name) {
    return OTHERS.contains(name)
        || PLAIN_PROTOTYPES.contains(name)
        || isError(name)
        || isTypedArray(name);
  }

  static boolean isError(String name) {
    return ERRORS.contains(name);
  }

  static boolean isTypedArray(String name) {
    return TYPED_ARRAYS.contains(name);
  }

  /** Whether it reads a member of a global or of its prototype that has no getter to observe. */
  static boolean isSafeRead(Expr.Member member) {
    String owner = nameOf(member.object);
    if (owner.equals("globalThis")) {
      return exists(member.name);
    }
    if (member.name.equals("caller") || member.name.equals("arguments")) {
      return false;
    }
    if (member.object instanceof Expr.Member inner && inner.name.equals("prototype")) {
      String type = nameOf(inner.object);
      return PLAIN_PROTOTYPES.contains(type) || type.equals("Function");
    }
    return exists(owner) && !owner.equals("undefined");
  }

  static boolean isNumber(Expr expr) {
    if (expr instanceof Expr.Member member) {
      String owner = nameOf(member.object);
      return (owner.equals("Math") || owner.equals("Number")) && NUMBERS.contains(member.name);
    }
    return nameOf(expr).equals("NaN") || nameOf(expr).equals("Infinity");
  }

  /**
   * Whether its value is a symbol: {@code Symbol.iterator}, {@code Symbol()} or {@code
   * Symbol.for()}.
   */
  static boolean isSymbol(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return nameOf(call.callee).equals("Symbol") || memberOf(call.callee).equals("Symbol.for");
    }
    return expr instanceof Expr.Member member
        && nameOf(member.object).equals("Symbol")
        && SYMBOLS.contains(member.name);
  }

  /** The global that a {@code typeof} test with this outcome shows to exist, or empty. */
  static String foundBy(Expr test, boolean outcome) {
    if (!(test instanceof Expr.Binary comparison
        && comparison.left instanceof Expr.Unary probe
        && probe.operator == Operator.TYPEOF
        && comparison.right instanceof Literal.Str type)) {
      return "";
    }
    boolean absent = type.value().equals("undefined");
    boolean found =
        switch (comparison.operator) {
          case LOOSE_EQUAL, STRICT_EQUAL -> outcome != absent;
          case LOOSE_NOT_EQUAL, STRICT_NOT_EQUAL -> outcome == absent;
          case LESS -> outcome && type.value().equals("u");
          case GREATER -> !outcome && type.value().equals("u");
          default -> false;
        };
    return found ? nameOf(probe.operand) : "";
  }
}
