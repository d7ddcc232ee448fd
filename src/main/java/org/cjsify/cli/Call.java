package org.cjsify.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.option.Option;

/** What a command line says, before its values are checked. */
final class Call {
  /** A {@code Boolean}, a {@code String}, or for a repeatable option a list of strings. */
  final Map<Option, Object> values = new LinkedHashMap<>();

  /** Those of {@link Flags#QUESTIONS} that it holds. */
  final List<String> questions = new ArrayList<>();

  void give(Option option, Object value) {
    if (option.type().isRepeatable()) {
      words(option).add(value);
    } else {
      values.put(option, value);
    }
  }

  boolean readsStandardInput() {
    return values.get(Option.ENTRY_POINTS) instanceof List<?> entries && entries.contains("-");
  }

  @SuppressWarnings("unchecked")
  private List<Object> words(Option option) {
    List<Object> words = (List<Object>) values.get(option);
    if (words == null) {
      words = new ArrayList<>();
      values.put(option, words);
    }
    return words;
  }
}
