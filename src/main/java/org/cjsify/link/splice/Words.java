package org.cjsify.link.splice;

/** Which neighbours in a script would fuse into one token. */
public final class Words {
  private Words() {}

  // a b  →  ab;  - -  →  --
  public static boolean fuse(int last, int next) {
    return next == '-' ? last == '-' : isNamePart(next) && isNamePart(last);
  }

  /** Whether two bytes fuse with the same neighbours. */
  static boolean areAlike(int a, int b) {
    return (a == '-') == (b == '-') && isNamePart(a) == isNamePart(b);
  }

  private static boolean isNamePart(int c) {
    return c > '@'
        ? c <= 'Z' || c == '_' || c == '\\' || (c >= 'a' && c <= 'z') || c >= 0x80
        : c < 0 || c == '$' || (c >= '0' && c <= '9');
  }
}
