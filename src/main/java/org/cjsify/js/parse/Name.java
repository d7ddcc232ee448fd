package org.cjsify.js.parse;

import org.cjsify.js.ast.Operator;
import org.jspecify.annotations.Nullable;

/** A word, of which one parse makes one instance for each spelling. It is immutable. */
public final class Name {
  public final String text;

  /** The {@link Token} that it is when written without escapes. */
  public final int kind;

  /** What it means to a dialect of JavaScript, or 0. */
  public final int tag;

  /** The binary operator that it is, if any. */
  final @Nullable Operator operator;

  final byte[] bytes;
  final int from;
  final int length;
  final int hash;

  /** Its last eight bytes, which for most words are all. */
  final long tail;

  Name(String text, byte[] bytes, int from, int length, int hash, long tail, int kind, int tag) {
    this.text = text;
    this.tail = tail;
    this.kind = kind;
    this.tag = tag;
    this.operator =
        kind == Token.IN ? Operator.IN : kind == Token.INSTANCEOF ? Operator.INSTANCEOF : null;
    this.bytes = bytes;
    this.from = from;
    this.length = length;
    this.hash = hash;
  }
}
