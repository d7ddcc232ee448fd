package org.cjsify.js.ast;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Lines;
import org.jspecify.annotations.Nullable;

/** A value that is written out. */
public abstract class Literal extends Expr {
  Literal(Kind kind) {
    super(kind);
  }

  /** {@code null}. */
  public static final class Null extends Literal {

    public Null() {
      super(Kind.NULL);
    }
  }

  /** {@code true} or {@code false}. */
  public static final class Bool extends Literal {
    public boolean value;

    public Bool(boolean value) {
      super(Kind.BOOLEAN);
      this.value = value;
    }
  }

  /** A number. The parser makes none that is negative or NaN, but the printer takes any. */
  public static final class Num extends Literal {
    public double value;

    public Num(double value) {
      super(Kind.NUMBER);
      this.value = value;
    }
  }

  /** A BigInt: its digits with any radix prefix, and no separator or {@code n}. */
  public static final class BigInt extends Literal {
    public String digits;

    public BigInt(String digits) {
      super(Kind.BIGINT);
      this.digits = digits;
    }
  }

  /** A regular expression: what stands between its slashes, and after them. */
  public static final class Regex extends Literal {
    public String pattern;
    public String flags;

    public Regex(String pattern, String flags) {
      super(Kind.REGEX);
      this.pattern = pattern;
      this.flags = flags;
    }
  }

  /** A string, or a property key that is written as a name. */
  public static final class Str extends Literal {
    private static final byte[] NO_TEXT = {};

    private final byte[] text;
    private final int from;
    private final int to;
    private @Nullable String value;

    /** Whether this is a key without quotes. */
    public boolean bare;

    private boolean unescaped;

    public Str(String value) {
      this(value, false);
    }

    /** A string made from others. See {@link #isUnescaped}. */
    public Str(String value, boolean unescaped) {
      this(NO_TEXT, 0, 0);
      this.value = value;
      this.unescaped = unescaped;
    }

    /** The well-formed text between a literal's quotes. Most are never read, so it cooks late. */
    public Str(byte[] text, int from, int to) {
      super(Kind.STRING);
      this.text = text;
      this.from = from;
      this.to = to;
    }

    /** Whether the source wrote all its characters outside ASCII as they are. */
    public boolean isUnescaped() {
      int at = from;
      while (at < to - 1) {
        boolean escapes = text[at] == '\\';
        // Octal escapes leave ASCII at 200.
        if (escapes && "ux23".indexOf(text[at + 1]) >= 0) {
          return false;
        }
        at += escapes ? 2 : 1;
      }
      return unescaped || text.length > 0;
    }

    /**
     * Appends it in double quotes if the source wrote it just as the printer would, as it does most
     * strings, and tells whether it did.
     */
    public boolean copyIfPlain(ByteBuilder out) {
      boolean escaped = false;
      for (int at = from; at < to; at++) {
        byte b = text[at];
        if (escaped) {
          if (b != '\\' && b != 'n' && b != 't') {
            return false;
          }
          escaped = false;
        } else if (b == '\\') {
          escaped = true;
        } else if (b < 0) {
          if (isInvisible(at)) {
            return false;
          }
        } else if (b < ' ' || b == 0x7f || b == '"' || (b == '<' && mayEndScript(text[at + 1]))) {
          return false;
        }
      }
      if (text.length > 0) {
        out.add('"').add(text, from, to).add('"');
      }
      return text.length > 0;
    }

    // U+0080 to U+00A0      U+2028 and U+2029      U+FEFF
    private boolean isInvisible(int at) {
      return (text[at] == (byte) 0xC2 && text[at + 1] <= (byte) 0xA0)
          || Lines.isLineSeparator(text, at)
          || (text[at] == (byte) 0xEF
              && text[at + 1] == (byte) 0xBB
              && text[at + 2] == (byte) 0xBF);
    }

    // </script      <!--
    private static boolean mayEndScript(byte afterLess) {
      return afterLess == '/' || afterLess == '!';
    }

    /**
     * This and {@code next} as one string, joined as they were written, which spares decoding them.
     * Null if either has no such text, if this one's is over {@code maxBytes}, or if it may end in
     * an escape that would run on.
     */
    public @Nullable Str joinedAsWritten(Str next, int maxBytes) {
      if (text.length == 0 || next.text.length == 0 || to - from > maxBytes) {
        return null;
      }
      // "\1" + "2" is not "\12".
      for (int at = Math.max(from, to - 3); at < to - 1; at++) {
        if (text[at] == '\\' && text[at + 1] >= '0' && text[at + 1] <= '9') {
          return null;
        }
      }
      int length = to - from + next.to - next.from;
      // One byte more stands for the closing quote.
      byte[] joined = new byte[length + 1];
      System.arraycopy(text, from, joined, 0, to - from);
      System.arraycopy(next.text, next.from, joined, to - from, next.to - next.from);
      return new Str(joined, 0, length);
    }

    public String value() {
      if (value == null) {
        value = Escapes.cook(new String(text, from, to - from, UTF_8));
      }
      return value;
    }
  }
}
