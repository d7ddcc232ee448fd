package org.cjsify.js.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers as text, with the fewest digits that read back as the same value. */
public final class Numbers {
  /** Two decimals of at most this many digits never read as the same normal double. */
  private static final int UNAMBIGUOUS_DIGITS = 15;

  /** The fewest characters that an {@link #isLongFraction} takes. */
  public static final int LONG_FRACTION_LENGTH = 10;

  private static final double EXACT_INTEGERS = 0x1p53;
  private static final int MAX_PLAIN_DIGITS = 21;
  private static final int MAX_LEADING_ZEROS = 5;

  /** The value {@code 0.digits} times ten to the power {@code point}. */
  private record Decimal(String digits, int point) {}

  /** One instance of each digit, which most numbers in code are. */
  private static final String[] DIGITS = {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"};

  private Numbers() {}

  /** What JavaScript's {@code String(value)} gives. */
  public static String toString(double value) {
    if (Double.isNaN(value) || Double.isInfinite(value)) {
      return Double.toString(value);
    }
    if (value == Math.rint(value) && Math.abs(value) < EXACT_INTEGERS) {
      return Long.toString((long) value);
    }
    if (value < 0) {
      return "-" + toString(-value);
    }
    Decimal decimal = shortest(value);
    if (decimal.point <= MAX_PLAIN_DIGITS && decimal.point >= -MAX_LEADING_ZEROS) {
      return decimal.point <= 0 ? "0" + plain(decimal) : plain(decimal);
    }
    String digits = decimal.digits;
    String fraction = digits.length() == 1 ? "" : "." + digits.substring(1);
    return digits.charAt(0) + fraction + (decimal.point > 0 ? "e+" : "e") + (decimal.point - 1);
  }

  /** Whether it is a positive int that has no shorter spelling than its digits, as 1000 has. */
  static boolean isPlainWhole(double value) {
    int whole = (int) value;
    return whole == value && whole > 0 && whole % 1000 != 0;
  }

  /** The shortest literal for a value that is finite and not negative. */
  public static String toLiteral(double value) {
    int whole = (int) value;
    if (value == 0 || isPlainWhole(value)) {
      return whole < DIGITS.length ? DIGITS[whole] : Integer.toString(whole);
    }
    Decimal decimal = shortest(value);
    String plain = plain(decimal);
    String scaled = decimal.digits + "e" + (decimal.point - decimal.digits.length());
    return scaled.length() < plain.length() ? scaled : plain;
  }

  /** Whether it surely has many digits, which is quicker to tell than what they are. */
  public static boolean isLongFraction(double value) {
    return value >= 1e-5 && value < 1e14 && ifShort(value) == null;
  }

  private static String plain(Decimal decimal) {
    String digits = decimal.digits;
    if (decimal.point <= 0) {
      return "." + "0".repeat(-decimal.point) + digits;
    }
    if (decimal.point >= digits.length()) {
      return digits + "0".repeat(decimal.point - digits.length());
    }
    return digits.substring(0, decimal.point) + "." + digits.substring(decimal.point);
  }

  private static Decimal shortest(double value) {
    Decimal decimal = ifShort(value);
    return decimal != null ? decimal : shortestOfAny(value);
  }

  /** Most numbers in code have few digits, and are spared Java's slow conversions. */
  private static @Nullable Decimal ifShort(double value) {
    double scale = 1;
    for (int places = 0; places <= UNAMBIGUOUS_DIGITS && value * scale < 1e15; places++) {
      long whole = (long) (value * scale + 0.5);
      // Both are exact, so the quotient is rounded just as a reader of the digits would round.
      if ((double) whole / scale == value) {
        String digits = Long.toString(whole);
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
          end--;
        }
        return new Decimal(digits.substring(0, end), digits.length() - places);
      }
      scale *= 10;
    }
    return null;
  }

  /** Before Java 19, {@code Double.toString} sometimes gives a digit too many, or a wrong one. */
  private static Decimal shortestOfAny(double value) {
    boolean normal = value >= Double.MIN_NORMAL;
    Decimal quick = parse(Double.toString(value));
    if (normal && quick.digits.length() <= UNAMBIGUOUS_DIGITS) {
      return quick;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = normal ? UNAMBIGUOUS_DIGITS : 1; ; digits++) {
      String nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).toString();
      if (Double.parseDouble(nearest) == value) {
        return parse(nearest);
      }
      // Above a power of two the gap is twice as wide, so the farther neighbour may still fit.
      String above = exact.round(new MathContext(digits, RoundingMode.UP)).toString();
      if (Double.parseDouble(above) == value) {
        return parse(above);
      }
    }
  }

  private static Decimal parse(String text) {
    int exponentAt = text.indexOf('E');
    String mantissa = exponentAt < 0 ? text : text.substring(0, exponentAt);
    int exponent = exponentAt < 0 ? 0 : Integer.parseInt(text.substring(exponentAt + 1));
    int dot = mantissa.indexOf('.');
    String digits = dot < 0 ? mantissa : mantissa.substring(0, dot) + mantissa.substring(dot + 1);
    int first = 0;
    while (digits.charAt(first) == '0') {
      first++;
    }
    int end = digits.length();
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    int point = (dot < 0 ? digits.length() : dot) - first + exponent;
    return new Decimal(digits.substring(first, end), point);
  }
}
