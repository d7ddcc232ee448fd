package org.cjsify.lang.spider;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words of one file, each decoded once however often it is written. */
final class Words {
  private static final String[] RESERVED = {
    "class",
    "const",
    "enum",
    "function",
    "implements",
    "interface",
    "let",
    "package",
    "private",
    "protected",
    "public",
    "static",
    "void",
    "with",
    "yield"
  };

  /** A spelling, and the token that it makes. */
  static final class Word {
    final String text;
    final Token token;
    private final byte[] bytes;
    private final int hash;

    private Word(byte[] bytes, int hash, Token token) {
      this.text = new String(bytes, UTF_8);
      this.token = token;
      this.bytes = bytes;
      this.hash = hash;
    }
  }

  private final Set<String> spellings = new HashSet<>();
  private @Nullable Word[] table = new Word[512];

  Words() {
    for (Token token : Token.values()) {
      if (token.isWord() && !token.text.isEmpty()) {
        intern(token.text, token);
      }
    }
    for (String word : RESERVED) {
      intern(word, Token.RESERVED);
    }
  }

  /** Every word met so far. */
  Set<String> spellings() {
    return spellings;
  }

  Word find(byte[] bytes, int start, int end) {
    return intern(bytes, start, end, Token.NAME);
  }

  Word find(String text) {
    return intern(text, Token.NAME);
  }

  private Word intern(String text, Token token) {
    byte[] bytes = text.getBytes(UTF_8);
    return intern(bytes, 0, bytes.length, token);
  }

  private Word intern(byte[] bytes, int start, int end, Token token) {
    int hash = 0x811c9dc5;
    for (int i = start; i < end; i++) {
      hash = (hash ^ bytes[i]) * 0x01000193;
    }
    hash ^= hash >>> 15;
    int mask = table.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      Word word = table[slot];
      if (word == null) {
        return add(slot, new Word(Arrays.copyOfRange(bytes, start, end), hash, token));
      }
      if (word.hash == hash && Arrays.equals(word.bytes, 0, word.bytes.length, bytes, start, end)) {
        return word;
      }
    }
  }

  private Word add(int slot, Word word) {
    table[slot] = word;
    spellings.add(word.text);
    if (spellings.size() * 2 > table.length) {
      grow();
    }
    return word;
  }

  private void grow() {
    @Nullable Word[] larger = new Word[table.length * 4];
    int mask = larger.length - 1;
    for (Word word : table) {
      if (word != null) {
        int slot = word.hash & mask;
        while (larger[slot] != null) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = word;
      }
    }
    table = larger;
  }
}
