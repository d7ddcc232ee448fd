package org.cjsify.lang.bizubee;

/**
 * Pairs the brackets before parsing. The parser can then see what follows a bracket in one step,
 * and so tells parameters and patterns from expressions without ever going back.
 */
final class Brackets {
  private Brackets() {}

  static void match(Tokens tokens) {
    int[] partners = new int[tokens.count];
    tokens.partners = partners;
    // Until it is closed, an opening bracket's slot links to the one outside it.
    int open = Tokens.UNMATCHED;
    int index = 0;
    for (; index < tokens.count; index++) {
      Token kind = tokens.kinds[index];
      if (kind.closes()) {
        if (open == Tokens.UNMATCHED || !pairs(tokens.kinds[open], kind)) {
          break;
        }
        int outer = partners[open];
        partners[open] = index;
        open = outer;
      }
      if (kind.opens()) {
        partners[index] = open;
        open = index;
      }
    }
    blame(tokens, open, index);
    while (open != Tokens.UNMATCHED) {
      int outer = partners[open];
      partners[open] = Tokens.UNMATCHED;
      open = outer;
    }
  }

  private static boolean pairs(Token opener, Token closer) {
    return switch (opener) {
      case LEFT_PAREN -> closer == Token.RIGHT_PAREN;
      case LEFT_BRACKET -> closer == Token.RIGHT_BRACKET;
      case LEFT_BRACE -> closer == Token.RIGHT_BRACE;
      case STRING_HEAD, STRING_MIDDLE ->
          closer == Token.STRING_MIDDLE || closer == Token.STRING_TAIL;
      default -> false;
    };
  }

  /** Marks the bracket at fault, if matching stopped early or left one open. */
  private static void blame(Tokens tokens, int open, int stop) {
    boolean mismatch = stop < tokens.count;
    if (mismatch && (open == Tokens.UNMATCHED || isSurplus(tokens, tokens.kinds[stop]))) {
      tokens.invalidate(stop, tokens.error(stop, "unexpected '" + bracket(tokens, stop) + "'"));
    } else if (open != Tokens.UNMATCHED && (mismatch || tokens.failure == null)) {
      tokens.invalidate(
          open, tokens.error(open, "this '" + opener(tokens, open) + "' is never closed"));
    }
  }

  private static String bracket(Tokens tokens, int index) {
    return tokens.source.text(tokens.starts[index], tokens.starts[index] + 1);
  }

  private static String opener(Tokens tokens, int index) {
    return tokens.kinds[index].text.isEmpty() ? "${" : bracket(tokens, index);
  }

  /** Whether the file closes this kind of bracket more often than it opens it. */
  private static boolean isSurplus(Tokens tokens, Token closer) {
    int balance = 0;
    for (int i = 0; i < tokens.count; i++) {
      if (tokens.kinds[i] == closer) {
        balance--;
      }
      if (pairs(tokens.kinds[i], closer)) {
        balance++;
      }
    }
    return balance < 0;
  }
}
