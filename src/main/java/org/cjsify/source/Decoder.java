package org.cjsify.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/** The one place that knows how people save text. */
final class Decoder {
  /** The index of a larger file may take much memory, so it is made only on need. */
  private static final int MAX_INDEXED_BYTES = 32 << 20;

  private Decoder() {}

  static Source decode(String name, byte[] saved) {
    // Most files need no change, and the pass that finds their lines can tell.
    Lines lines = saved.length <= MAX_INDEXED_BYTES ? new Lines(saved) : null;
    if (lines != null && lines.isDecoded() && !hasMark(saved, 0)) {
      return new Source(name, saved, false, lines);
    }
    byte[] text = saved;
    if (hasAt(text, 0, 0xFF, 0xFE) || hasAt(text, 0, 0xFE, 0xFF)) {
      text = new String(text, UTF_16).getBytes(UTF_8);
    }
    text = withoutMarks(text);
    boolean legacy = !isUtf8(text);
    if (legacy) {
      text = fromWindows1252(text);
    }
    return new Source(name, withLineFeeds(text), legacy, null);
  }

  /** A tool that takes the mark for text, and then saves with one, leaves two. */
  private static byte[] withoutMarks(byte[] text) {
    int at = 0;
    while (hasMark(text, at)) {
      at += 3;
    }
    return at == 0 ? text : Arrays.copyOfRange(text, at, text.length);
  }

  private static boolean hasMark(byte[] text, int at) {
    return hasAt(text, at, 0xEF, 0xBB, 0xBF);
  }

  private static boolean hasAt(byte[] text, int at, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (at + i >= text.length || text[at + i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUtf8(byte[] text) {
    int i = 0;
    while (i < text.length) {
      int size = text[i] >= 0 ? 1 : sequenceLength(text, i);
      if (size == 0) {
        return false;
      }
      i += size;
    }
    return true;
  }

  /** The length of the sequence at {@code at}, or 0 if it is cut, overlong or a surrogate. */
  static int sequenceLength(byte[] text, int at) {
    int lead = text[at] & 0xFF;
    int size = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (size == 0 || at + size > text.length) {
      return 0;
    }
    int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (int i = 1; i < size; i++) {
      int next = text[at + i] & 0xFF;
      if (next < low || next > high) {
        return 0;
      }
      low = 0x80;
      high = 0xBF;
    }
    return size;
  }

  private static byte[] fromWindows1252(byte[] text) {
    char[] chars = new String(text, Charset.forName("windows-1252")).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      // Java leaves five bytes unassigned; browsers read each as the control of that number.
      if (chars[i] == 0xFFFD) {
        chars[i] = (char) (text[i] & 0xFF);
      }
    }
    return new String(chars).getBytes(UTF_8);
  }

  private static byte[] withLineFeeds(byte[] text) {
    int first = 0;
    while (first < text.length && text[first] != '\r') {
      first++;
    }
    if (first == text.length) {
      return text;
    }
    byte[] out = text.clone();
    int length = first;
    for (int i = first; i < text.length; i++) {
      if (text[i] != '\r') {
        out[length++] = text[i];
      } else if (i + 1 == text.length || text[i + 1] != '\n') {
        out[length++] = '\n';
      }
    }
    return Arrays.copyOf(out, length);
  }
}
