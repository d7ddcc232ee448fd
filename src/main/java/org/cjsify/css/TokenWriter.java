package org.cjsify.css;

/**
 * Writes tokens without their blanks. It puts back a space where its caller says that one counts,
 * and a separator where two tokens would otherwise run together.
 */
final class TokenWriter {
  static final int NONE = -1;

  private final Tokens tokens;
  private final Output out;
  private int previous = NONE;
  private boolean spaced;
  private boolean apart;

  TokenWriter(Tokens tokens, Output out) {
    this.tokens = tokens;
    this.out = out;
  }

  /** Starts after punctuation that nothing can run into. */
  void begin() {
    previous = NONE;
    spaced = false;
    apart = false;
  }

  /** The token that was last written, or {@link #NONE}. */
  int previous() {
    return previous;
  }

  /** Passes over a blank or removed token, and tells whether it was one. */
  boolean skip(int token) {
    if (tokens.isRemoved(token)) {
      return true;
    }
    if (!tokens.isBlank(token)) {
      return false;
    }
    if (tokens.isLicence(token)) {
      out.copy(token);
    }
    spaced |= tokens.kind(token) == Token.SPACE;
    apart = true;
    return true;
  }

  void write(int token, boolean spaceCounts) {
    separate(token, spaceCounts);
    out.copy(token);
    if (out.needsLineBreak(token)) {
      out.code.add('\n');
    }
  }

  /** Writes other text for a token, and for all that it holds if it opens a bracket. */
  void write(int token, boolean spaceCounts, String text) {
    separate(token, spaceCounts);
    out.write(token, text);
    previous = tokens.after(token) - 1;
  }

  /** Writes a function or bracket with all that it holds, exactly as it is. */
  void writeWhole(int opener, boolean spaceCounts) {
    separate(opener, spaceCounts);
    out.copy(opener, tokens.after(opener));
    previous = tokens.closer(opener);
  }

  private void separate(int token, boolean spaceCounts) {
    if (previous != NONE && apart) {
      boolean fuses = fuses(previous, token);
      boolean space = spaced && (spaceCounts || fuses);
      // A space just after an escape such as \31 would be read as its end.
      if (space ? tokens.kind(previous + 1) == Token.COMMENT && hasEscape(previous) : fuses) {
        out.code.add("/**/");
      }
      out.code.add(space ? " " : "");
    }
    previous = token;
    spaced = false;
    apart = false;
  }

  private boolean hasEscape(int token) {
    return tokens.raw(token).indexOf('\\') >= 0;
  }

  /** Whether the two might be read as other tokens if nothing stood between them. */
  private boolean fuses(int first, int second) {
    int next = tokens.text[tokens.start(second)] & 0xFF;
    Token kind = tokens.kind(second);
    boolean numeric = kind == Token.NUMBER || kind == Token.PERCENTAGE || kind == Token.DIMENSION;
    boolean word = Escapes.isName(next) || next == '\\' || numeric;
    return switch (tokens.kind(first)) {
      case IDENT -> word || next == '(' || (next == '>' && tokens.raw(first).equals("--"));
      case AT_KEYWORD, HASH -> word;
      case DIMENSION -> word || next == '+';
      case NUMBER -> word || next == '%';
      case DELIM ->
          switch (tokens.text[tokens.start(first)]) {
            case '#', '@', '-' -> word;
            case '.', '+' -> numeric;
            case '/' -> next == '*';
            case '<' -> next == '!' || next == '/' || next == '=';
            case '!' -> next == '-';
            case '>', '~', '|', '^', '$', '*' -> next == '=' || next == '|';
            default -> false;
          };
      default -> false;
    };
  }
}
