package org.cjsify.css;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Minifies declarations. A value is respelt only in properties that are known to read both
 * spellings alike, and an invalid one stays invalid.
 */
final class Values {
  /** Their text is what a script reads back, or it has a grammar that tokens do not show. */
  private static final Set<String> VERBATIM = Set.of("initial-value", "unicode-range");

  /** They take one to four sides, and fill in those that are left out. */
  private static final Set<String> SIDES =
      Set.of("margin", "padding", "inset", "border-width", "border-radius");

  private static final Set<String> COLOUR_SHORTHANDS =
      Set.of(
          "background",
          "background-image",
          "border",
          "border-top",
          "border-right",
          "border-bottom",
          "border-left",
          "outline",
          "box-shadow",
          "text-shadow",
          "fill",
          "stroke");

  /** Here a bare 0 can only be a length. In {@code flex} or {@code line-height} it is a number. */
  private static final Set<String> LENGTHS =
      Set.of(
          "top",
          "right",
          "bottom",
          "left",
          "width",
          "height",
          "min-width",
          "min-height",
          "max-width",
          "max-height",
          "gap",
          "font-size",
          "letter-spacing",
          "outline",
          "outline-offset",
          "box-shadow",
          "text-shadow",
          "background-position");

  private final Tokens tokens;
  private final TokenWriter writer;
  private final Output out;
  private String property = "";

  Values(Tokens tokens, TokenWriter writer, Output out) {
    this.tokens = tokens;
    this.writer = writer;
    this.out = out;
  }

  void declaration(Node declaration) {
    int colon = tokens.next(declaration.start);
    int first = tokens.next(colon);
    int end = declaration.headEnd;
    property = declaration.name;
    writer.begin();
    for (int at = declaration.start; at < first; at++) {
      if (!writer.skip(at)) {
        writer.write(at, false);
      }
    }
    writer.begin();
    if (declaration.isCustomProperty() && (first == end || tokens.isDelim(first, '!'))) {
      // Older browsers take --a:; for an error.
      out.code.add(first > colon + 1 ? " " : "");
    }
    if (declaration.isCustomProperty() || VERBATIM.contains(property) || isOldFilter(first)) {
      out.copyTrimmed(first, end);
    } else {
      values(first, SIDES.contains(property) ? withoutRepeatedSides(first, end) : end, "");
    }
  }

  private boolean isOldFilter(int first) {
    return property.endsWith("filter") && tokens.is(first, Token.IDENT, "progid");
  }

  // margin: 1px 2px 1px 2px  →  margin: 1px 2px
  private int withoutRepeatedSides(int first, int end) {
    int[] sides = new int[4];
    int count = 0;
    for (int at = first; at < end; at = tokens.next(at)) {
      if (count == 4
          || !(Numbers.isNumeric(tokens.kind(at)) || tokens.is(at, Token.IDENT, "auto"))) {
        return end;
      }
      sides[count++] = at;
    }
    int kept = count;
    while (kept > 1 && tokens.same(sides[kept - 1], sides[Math.max(kept - 3, 0)])) {
      kept--;
    }
    return kept == count ? end : sides[kept - 1] + 1;
  }

  /** Prints the values that stand directly in {@code function}, or at the top if it is empty. */
  private void values(int from, int to, String function) {
    int at = from;
    while (at < to) {
      if (writer.skip(at)) {
        at++;
        continue;
      }
      boolean spaceCounts = !isPunctuation(at) && !followsPunctuation();
      String shorter = tokens.edit(at) == null ? respelt(at, function) : null;
      if (shorter != null) {
        writer.write(at, spaceCounts, shorter);
      } else if (tokens.closer(at) > 0) {
        bracket(at, spaceCounts);
      } else {
        writer.write(at, spaceCounts);
      }
      at = tokens.after(at);
    }
  }

  private void bracket(int open, boolean spaceCounts) {
    String name = tokens.kind(open) == Token.FUNCTION ? tokens.keyword(open) : "(";
    // These may compare their arguments as text, or hand them on to a custom property.
    if (name.equals("if") || name.startsWith("--") || name.equals("expression")) {
      writer.writeWhole(open, spaceCounts);
      return;
    }
    int close = tokens.closer(open);
    writer.write(open, spaceCounts);
    values(open + 1, close, name);
    // Older browsers need the space of var(--a, ).
    writer.write(close, tokens.kind(writer.previous()) == Token.COMMA);
  }

  private boolean isPunctuation(int token) {
    return tokens.kind(token) == Token.COMMA
        || tokens.isDelim(token, '/')
        || tokens.isDelim(token, '*')
        || tokens.isDelim(token, '!');
  }

  private boolean followsPunctuation() {
    int previous = writer.previous();
    return previous == TokenWriter.NONE || isPunctuation(previous) || tokens.closer(previous) > 0;
  }

  private @Nullable String respelt(int token, String function) {
    Token kind = tokens.kind(token);
    if (!Numbers.isNumeric(kind)
        && kind != Token.IDENT
        && kind != Token.HASH
        && kind != Token.FUNCTION) {
      return null;
    }
    // Another spelling might run into a neighbour that touches this one: 1px#fff, 1.0.5.
    if (!isApart(token - 1) || !isApart(tokens.after(token))) {
      return null;
    }
    if (Numbers.isNumeric(kind)) {
      return Numbers.shorten(tokens.raw(token), function.isEmpty() && takesLengths());
    }
    if (kind == Token.IDENT && function.isEmpty() && property.equals("font-weight")) {
      return weight(token);
    }
    boolean colours = property.endsWith("color") || COLOUR_SHORTHANDS.contains(property);
    return colours && (function.isEmpty() || function.endsWith("-gradient"))
        ? Colours.shorten(tokens, token)
        : null;
  }

  private boolean isApart(int neighbour) {
    return switch (tokens.kind(neighbour)) {
      case SPACE, COLON, COMMA, SEMICOLON, OPEN_PAREN, CLOSE_PAREN, CLOSE_BRACE -> true;
      case FUNCTION -> neighbour == writer.previous();
      default -> isPunctuation(neighbour);
    };
  }

  /** In a font's range of weights, keywords are invalid where numbers are not. */
  private @Nullable String weight(int token) {
    Token after = tokens.kind(tokens.next(token));
    if (writer.previous() != TokenWriter.NONE || after == Token.IDENT || after == Token.NUMBER) {
      return null;
    }
    String keyword = tokens.keyword(token);
    return keyword.equals("bold") ? "700" : keyword.equals("normal") ? "400" : null;
  }

  private boolean takesLengths() {
    return LENGTHS.contains(property)
        || property.startsWith("margin")
        || property.startsWith("padding")
        || property.startsWith("inset")
        || (property.startsWith("border") && !property.startsWith("border-image"));
  }
}
