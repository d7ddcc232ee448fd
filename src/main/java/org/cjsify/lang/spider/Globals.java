package org.cjsify.lang.spider;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a program may use without declaring them. */
final class Globals {
  static final Set<String> PREDEFINED =
      Set.copyOf(
          words(
              """
              arguments Array ArrayBuffer Boolean DataView Date decodeURI decodeURIComponent \
              encodeURI encodeURIComponent Error escape eval EvalError Float32Array Float64Array \
              Function Generator Infinity Int16Array Int32Array Int8Array InternalError isFinite \
              isNaN Iterator JSON Map Math NaN Number Object parseFloat parseInt Promise \
              RangeError ReferenceError RegExp Set StopIteration String Symbol SyntaxError \
              TypeError Uint16Array Uint32Array Uint8Array Uint8ClampedArray unescape uneval \
              URIError WeakMap WeakSet"""));

  private Globals() {}

  /** The names that {@code use :name} makes visible, or null if there is no such group. */
  static @Nullable List<String> group(String name) {
    return switch (name) {
      case "browser" -> words("alert console document location navigator screen setTimeout window");
      case "node" ->
          words("__dirname __filename console exports global module process require setTimeout");
      default -> null;
    };
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
