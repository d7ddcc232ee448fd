package org.cjsify.cli;

import org.cjsify.option.Option;
import org.cjsify.option.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads plain, well-formed command lines, because building picocli's model takes about as long as a
 * whole cached build. It declines everything else, and {@link FullReader} decides.
 */
final class QuickReader {
  private static final String NEGATION = "--no-";

  private final Call call = new Call();
  private final String[] words;
  private int next;

  private QuickReader(String[] words) {
    this.words = words;
  }

  /** What {@link FullReader} would give, or null if that is in any doubt. */
  static @Nullable Call read(String... words) {
    QuickReader reader = new QuickReader(words);
    while (reader.next < words.length) {
      if (!reader.word(words[reader.next++])) {
        return null;
      }
    }
    return reader.call;
  }

  private boolean word(String word) {
    if (word.startsWith("--")) {
      return longOption(word);
    }
    if (word.length() > 1 && word.charAt(0) == '-') {
      return cluster(word);
    }
    return give(Option.ENTRY_POINTS, word);
  }

  private boolean longOption(String word) {
    int equals = word.indexOf('=');
    Option option = Option.ofFlag(equals < 0 ? word : word.substring(0, equals));
    if (option == null) {
      return word.startsWith(NEGATION)
          && turn(Option.ofFlag("--" + word.substring(NEGATION.length())), false);
    }
    if (option.type() == Type.SWITCH) {
      return equals < 0 && turn(option, true);
    }
    return equals < 0 ? giveNextWord(option) : give(option, word.substring(equals + 1));
  }

  private boolean cluster(String word) {
    for (int i = 1; i < word.length(); i++) {
      Option option = Option.ofFlag("-" + word.charAt(i));
      if (option != null && option.type() != Type.SWITCH) {
        return i + 1 == word.length() ? giveNextWord(option) : give(option, word.substring(i + 1));
      }
      if (!turn(option, true)) {
        return false;
      }
    }
    return true;
  }

  private boolean turn(@Nullable Option option, boolean on) {
    if (option == null || option.type() != Type.SWITCH) {
      return false;
    }
    call.give(option, on);
    return true;
  }

  private boolean giveNextWord(Option option) {
    return next < words.length && give(option, words[next++]);
  }

  private boolean give(Option option, String value) {
    if (value.isBlank()
        || value.charAt(0) == '='
        || (value.startsWith("-") && value.length() > 1)) {
      return false;
    }
    call.give(option, value);
    return true;
  }
}
