package org.cjsify.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.cjsify.source.Place;

/**
 * A page's text, with the way back to its bytes. Unlike any other input a page keeps its encoding
 * and its line ends, since it is edited and not written afresh.
 */
public final class PageText {
  /** UTF-8 or UTF-16. Any other is read as ISO-8859-1, in which each byte is one character. */
  public final Charset charset;

  /** Without a byte-order mark. */
  public final String text;

  public final Variables variables;

  private final int markLength;
  private Charset legacy = ISO_8859_1;

  /** The last offset that was asked about, and where that is. */
  private int at;

  private int byteCount;
  private int line;
  private int lineStart;

  public PageText(byte[] saved, Variables variables) {
    this.variables = variables;
    Charset marked = markedCharset(saved);
    String decoded = new String(saved, marked);
    boolean valid = !marked.equals(UTF_8) || Arrays.equals(decoded.getBytes(UTF_8), saved);
    boolean hasMark = valid && decoded.startsWith("\uFEFF");
    charset = valid ? marked : ISO_8859_1;
    text = valid ? decoded.substring(hasMark ? 1 : 0) : new String(saved, ISO_8859_1);
    markLength = hasMark ? "\uFEFF".getBytes(charset).length : 0;
  }

  private static Charset markedCharset(byte[] saved) {
    int mark = saved.length < 2 ? 0 : (saved[0] & 0xFF) << 8 | (saved[1] & 0xFF);
    return mark == 0xFEFF ? UTF_16BE : mark == 0xFFFE ? UTF_16LE : UTF_8;
  }

  /** Takes the encoding that the page declares, which counts only if it is not valid Unicode. */
  public void declare(String label) {
    try {
      legacy = Charset.forName(label);
    } catch (IllegalArgumentException e) {
      legacy = ISO_8859_1;
    }
    // A browser reads all of these as Windows-1252.
    if (legacy.equals(ISO_8859_1) || legacy.name().startsWith("U")) {
      legacy = Charset.forName("windows-1252");
    }
  }

  /** A part of the text, as a browser reads it. */
  public String read(int start, int end) {
    String part = text.substring(start, end);
    return charset.equals(ISO_8859_1) ? new String(part.getBytes(ISO_8859_1), legacy) : part;
  }

  /** The offset among the saved bytes of an offset in the text. Rising offsets are quickest. */
  public int byteOffset(int offset) {
    moveTo(offset);
    return markLength + byteCount;
  }

  public Place place(int start, int end) {
    moveTo(start);
    return new Place(line, start - lineStart, end - start);
  }

  private void moveTo(int offset) {
    if (offset < at) {
      at = byteCount = line = lineStart = 0;
    }
    boolean utf8 = charset.equals(UTF_8);
    int width = charset.equals(ISO_8859_1) ? 1 : 2;
    for (; at < offset; at++) {
      char c = text.charAt(at);
      byteCount += !utf8 ? width : c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        line++;
        lineStart = at + 1;
      }
    }
  }
}
