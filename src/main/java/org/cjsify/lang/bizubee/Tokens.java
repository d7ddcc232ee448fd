package org.cjsify.lang.bizubee;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** A file's tokens, as parallel arrays. The last is {@code END} or {@code INVALID}. */
final class Tokens {
  static final int UNMATCHED = -1;

  final Source source;

  Token[] kinds;
  int[] starts;
  int[] ends;

  /** The indentation of each token's line. */
  int[] indents;

  /** Whether each token is the first of its line. */
  boolean[] firsts;

  /** A word's text, or a string's value. */
  String[] texts;

  /** For an opening bracket, the index of its partner. */
  int[] partners = new int[0];

  int count;

  /** The program's own names that could be mistaken for invented ones. */
  final Set<String> underscored = new HashSet<>();

  /** What is wrong at the {@code INVALID} token. It waits, since an earlier fault comes first. */
  @Nullable SourceException failure;

  Tokens(Source source) {
    this.source = source;
    int capacity = Math.min(source.bytes().length / 3, 1 << 16) + 16;
    kinds = new Token[capacity];
    starts = new int[capacity];
    ends = new int[capacity];
    indents = new int[capacity];
    firsts = new boolean[capacity];
    texts = new String[capacity];
  }

  void add(Token kind, int start, int end, String text, int indent, boolean first) {
    if (count == kinds.length) {
      grow();
    }
    kinds[count] = kind;
    starts[count] = start;
    ends[count] = end;
    texts[count] = text;
    indents[count] = indent;
    firsts[count++] = first;
  }

  private void grow() {
    int capacity = count * 2;
    kinds = Arrays.copyOf(kinds, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    indents = Arrays.copyOf(indents, capacity);
    firsts = Arrays.copyOf(firsts, capacity);
    texts = Arrays.copyOf(texts, capacity);
  }

  /** Makes the token at {@code index} the last, and a fault. */
  void invalidate(int index, SourceException reason) {
    failure = reason;
    kinds[index] = Token.INVALID;
    count = index + 1;
  }

  String spelling(int index) {
    return source.text(starts[index], ends[index]);
  }

  SourceException error(int index, String message) {
    return source.error(starts[index], ends[index], message);
  }

  /** An error at the token that starts at a byte offset. */
  SourceException errorAt(int offset, String message) {
    int index = Arrays.binarySearch(starts, 0, count, offset);
    return source.error(offset, index < 0 ? offset : ends[index], message);
  }
}
