package org.cjsify.cli;

import org.cjsify.option.Option;
import org.cjsify.option.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line by the table of options. Picocli does not do this, because building its
 * model takes as long as a cached build, and it refuses {@code --output=-x.js}.
 */
final class CallReader {
  private static final String END_OF_OPTIONS = "--";

  private final Call call = new Call();
  private final String[] words;
  private int next;

  private CallReader(String[] words) {
    this.words = words;
  }

  static Call read(String... words) throws WrongCall {
    CallReader reader = new CallReader(words);
    while (reader.next < words.length) {
      reader.word(words[reader.next++]);
    }
    return reader.call;
  }

  private void word(String word) throws WrongCall {
    if (word.equals(END_OF_OPTIONS)) {
      while (next < words.length) {
        call.give(Option.ENTRY_POINTS, words[next++]);
      }
    } else if (word.startsWith("--")) {
      longOption(word);
    } else if (word.length() > 1 && word.charAt(0) == '-' && !Character.isDigit(word.charAt(1))) {
      cluster(word);
    } else {
      call.give(Option.ENTRY_POINTS, word);
    }
  }

  private void longOption(String word) throws WrongCall {
    String written = flagOf(word);
    String attached = written.equals(word) ? null : word.substring(written.length() + 1);
    String flag = Flags.isKnown(written) ? written : Flags.unabbreviated(written);
    Option option = Option.ofFlag(flag);
    Option negated = option == null ? Flags.negatedSwitch(flag) : null;
    if (negated != null) {
      call.give(negated, !isOn(negated, attached));
    } else if (option != null) {
      give(option, attached);
    } else if (Flags.QUESTIONS.contains(flag) && attached == null) {
      call.questions.add(flag);
    } else {
      throw unknown(word);
    }
  }

  // -wvo out.js  -wvoout.js  -wvo=out.js
  private void cluster(String word) throws WrongCall {
    for (int i = 1; i < word.length(); i++) {
      Option option = Option.ofFlag("-" + word.charAt(i));
      if (option == null) {
        throw unknown(word);
      }
      String rest = word.substring(i + 1);
      if (rest.startsWith("=")) {
        give(option, rest.substring(1));
        return;
      }
      if (option.type() != Type.SWITCH) {
        give(option, rest.isEmpty() ? null : rest);
        return;
      }
      call.give(option, true);
    }
  }

  private void give(Option option, @Nullable String attached) throws WrongCall {
    if (option.type() == Type.SWITCH) {
      call.give(option, isOn(option, attached));
    } else {
      call.give(option, attached != null ? attached : nextValue(option));
    }
  }

  private static boolean isOn(Option option, @Nullable String attached) throws WrongCall {
    if (attached == null || attached.equalsIgnoreCase("true")) {
      return true;
    }
    if (attached.isEmpty() || attached.equalsIgnoreCase("false")) {
      return false;
    }
    throw new WrongCall(option.longFlag() + " must be true or false, not '" + attached + "'");
  }

  /** A value in a word of its own. If that reads as an option, the value was likely forgotten. */
  private String nextValue(Option option) throws WrongCall {
    String value = next < words.length ? words[next++] : null;
    if (value != null && !readsAsOption(value)) {
      return value;
    }
    String flag = option.longFlag();
    String advice = value == null ? "" : "; if '" + value + "' is it, write " + flag + "=" + value;
    throw new WrongCall(
        "missing required parameter for option '" + flag + "' (" + option.label() + ")" + advice);
  }

  private static boolean readsAsOption(String word) {
    if (word.startsWith("--")) {
      return word.equals(END_OF_OPTIONS) || Flags.isKnown(flagOf(word));
    }
    return word.length() > 1 && word.charAt(0) == '-' && Flags.isKnown(word.substring(0, 2));
  }

  private static String flagOf(String word) {
    int equals = word.indexOf('=');
    return equals < 0 ? word : word.substring(0, equals);
  }

  private static WrongCall unknown(String word) {
    String meant = Flags.meantBy(flagOf(word));
    String advice = meant == null ? "" : "; did you mean " + meant + "?";
    return new WrongCall("unknown option '" + word + "'" + advice);
  }
}
