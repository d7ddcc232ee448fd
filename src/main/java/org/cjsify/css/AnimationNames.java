package org.cjsify.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the names of keyframes in {@code animation} and {@code animation-name}. */
final class AnimationNames {
  private static final Set<String> RESERVED =
      Set.of("none", "initial", "inherit", "unset", "revert", "revert-layer", "default");

  private static final int EASING = 1;
  private static final int COUNT = 2;
  private static final int DIRECTION = 4;
  private static final int FILL = 8;
  private static final int STATE = 16;
  private static final int DURATION = 32;

  private AnimationNames() {}

  static boolean isName(Tokens tokens, int token) {
    return tokens.kind(token) == Token.STRING
        || (tokens.kind(token) == Token.IDENT && !RESERVED.contains(tokens.keyword(token)));
  }

  /**
   * The tokens that may be names. In the shorthand a keyword is a name only once its own part has
   * been given: the second word of {@code ease ease} is one.
   */
  static List<Integer> in(Tokens tokens, Node declaration, boolean shorthand) {
    List<Integer> names = new ArrayList<>();
    int given = 0;
    int at = tokens.next(tokens.next(declaration.start));
    for (; at < declaration.headEnd && !tokens.isDelim(at, '!'); at = tokens.next(at)) {
      int part = shorthand ? partOf(tokens, at) : 0;
      if (tokens.kind(at) == Token.COMMA) {
        given = 0;
      } else if ((part & ~given) != 0) {
        given |= part;
      } else {
        names.add(at);
        at += tokens.kind(at) == Token.COLON && tokens.kind(at + 1) == Token.FUNCTION ? 1 : 0;
      }
    }
    return names;
  }

  private static int partOf(Tokens tokens, int token) {
    return switch (tokens.kind(token)) {
      case NUMBER -> COUNT;
      case DIMENSION -> DURATION;
      case IDENT -> partOf(tokens.keyword(token));
      case FUNCTION ->
          switch (tokens.keyword(token)) {
            case "cubic-bezier", "steps", "linear" -> EASING;
            default -> 0;
          };
      default -> 0;
    };
  }

  private static int partOf(String keyword) {
    return switch (keyword) {
      case "linear", "ease", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end" ->
          EASING;
      case "infinite" -> COUNT;
      case "normal", "reverse", "alternate", "alternate-reverse" -> DIRECTION;
      case "none", "forwards", "backwards", "both" -> FILL;
      case "running", "paused" -> STATE;
      case "auto" -> DURATION;
      default -> 0;
    };
  }
}
