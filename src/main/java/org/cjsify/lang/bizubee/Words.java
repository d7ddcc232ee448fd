package org.cjsify.lang.bizubee;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One file's words, so that each spelling is decoded and classified once. */
final class Words {
  private static final String[] UNUSED = {
    "case", "debugger", "function", "instanceof", "isnt", "let", "switch", "typeof", "void", "with"
  };

  /** A spelling, in a chain of those that share a slot. */
  static final class Word {
    final String text;
    final Token kind;
    private final byte[] bytes;
    private final int hash;
    private @Nullable Word next;

    private Word(byte[] bytes, int hash, Token kind) {
      this.text = new String(bytes, ISO_8859_1);
      this.kind = kind;
      this.bytes = bytes;
      this.hash = hash;
    }
  }

  private @Nullable Word[] slots = new Word[256];
  private int count;

  Words() {
    for (Token kind : Token.values()) {
      if (kind.isReserved() && kind != Token.UNUSED) {
        reserve(kind.text, kind);
      }
    }
    for (String text : UNUSED) {
      reserve(text, Token.UNUSED);
    }
  }

  private void reserve(String text, Token kind) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    add(new Word(bytes, hash(bytes, 0, bytes.length), kind));
  }

  Word find(byte[] text, int start, int end) {
    int hash = hash(text, start, end);
    for (Word word = slots[hash & (slots.length - 1)]; word != null; word = word.next) {
      if (word.hash == hash && Arrays.equals(word.bytes, 0, word.bytes.length, text, start, end)) {
        return word;
      }
    }
    Word word = new Word(Arrays.copyOfRange(text, start, end), hash, Token.NAME);
    add(word);
    return word;
  }

  private static int hash(byte[] text, int start, int end) {
    int hash = 0x811c9dc5;
    for (int i = start; i < end; i++) {
      hash = (hash ^ text[i]) * 0x01000193;
    }
    return hash ^ (hash >>> 15);
  }

  private void add(Word word) {
    if (++count > slots.length) {
      grow();
    }
    link(word);
  }

  private void link(Word word) {
    int slot = word.hash & (slots.length - 1);
    word.next = slots[slot];
    slots[slot] = word;
  }

  private void grow() {
    @Nullable Word[] old = slots;
    slots = new Word[old.length * 4];
    for (Word head : old) {
      Word word = head;
      while (word != null) {
        Word next = word.next;
        link(word);
        word = next;
      }
    }
  }
}
