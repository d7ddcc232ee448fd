package org.cjsify.css;

import org.jspecify.annotations.Nullable;

/** Shortens colours, between spellings that are exactly equal. */
final class Colours {
  private Colours() {}

  /** The shorter spelling of the value at {@code token}, or null if it is no colour or has none. */
  static @Nullable String shorten(Tokens tokens, int token) {
    return switch (tokens.kind(token)) {
      case HASH -> hex(Escapes.lowerCase(tokens.raw(token)));
      case IDENT -> named(tokens.keyword(token));
      default -> tokens.is(token, Token.FUNCTION, "rgb") ? rgb(tokens, token) : null;
    };
  }

  private static @Nullable String named(String name) {
    return switch (name) {
      case "white" -> "#fff";
      case "black" -> "#000";
      case "yellow" -> "#ff0";
      case "fuchsia", "magenta" -> "#f0f";
      default -> null;
    };
  }

  // #AABBCC  →  #abc
  private static @Nullable String hex(String colour) {
    for (int i = 1; i < colour.length(); i++) {
      if (!Escapes.isHex(colour.charAt(i))) {
        return null;
      }
    }
    if (colour.length() != 7 && colour.length() != 9) {
      return colour;
    }
    StringBuilder halved = new StringBuilder("#");
    for (int i = 1; i < colour.length(); i += 2) {
      if (colour.charAt(i) != colour.charAt(i + 1)) {
        return colour;
      }
      halved.append(colour.charAt(i));
    }
    return halved.toString();
  }

  // rgb(255, 0, 0)  →  #f00
  private static @Nullable String rgb(Tokens tokens, int function) {
    int at = tokens.skipBlanks(function + 1);
    boolean commas = tokens.kind(tokens.next(at)) == Token.COMMA;
    int value = 1;
    for (int i = 0; i < 3; i++) {
      if (i > 0 && commas) {
        if (tokens.kind(at) != Token.COMMA) {
          return null;
        }
        at = tokens.next(at);
      }
      int channel = channel(tokens, at);
      if (channel < 0) {
        return null;
      }
      value = value << 8 | channel;
      at = tokens.next(at);
    }
    return at == tokens.closer(function)
        ? hex("#" + Integer.toHexString(value).substring(1))
        : null;
  }

  /** A whole number up to 255, or else -1. */
  private static int channel(Tokens tokens, int token) {
    int value = tokens.kind(token) == Token.NUMBER ? 0 : -1;
    for (int i = tokens.start(token); i < tokens.end(token) && value >= 0; i++) {
      value = Escapes.isDigit(tokens.text[i]) ? value * 10 + tokens.text[i] - '0' : -1;
      value = value > 255 ? -1 : value;
    }
    return value;
  }
}
