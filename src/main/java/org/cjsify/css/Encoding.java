package org.cjsify.css;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import org.cjsify.source.Lines;
import org.cjsify.source.Source;

/** Where the text of a stylesheet differs from that of a script. */
public final class Encoding {
  private static final String RULE = "@charset \"";
  private static final int LONGEST_RULE = 64;

  private Encoding() {}

  /** Decodes a file, in the encoding that its very first bytes declare if they do. */
  public static Source decode(String name, byte[] saved) {
    String head = new String(saved, 0, Math.min(saved.length, LONGEST_RULE), ISO_8859_1);
    int end = head.startsWith(RULE) ? head.indexOf("\";", RULE.length()) : -1;
    String label = end < 0 ? "utf" : Escapes.lowerCase(head.substring(RULE.length(), end).trim());
    if (label.startsWith("utf")) {
      return Source.decode(name, saved);
    }
    try {
      Charset charset = Charset.forName(label);
      boolean western = charset.equals(ISO_8859_1) || charset.name().equals("US-ASCII");
      // Browsers read both as Windows-1252.
      String text = new String(saved, western ? Charset.forName("cp1252") : charset);
      // Text that can be read as ASCII is not UTF-16, whatever it says.
      return text.startsWith(RULE) ? Source.of(name, text) : Source.decode(name, saved);
    } catch (IllegalArgumentException unknownLabel) {
      return Source.decode(name, saved);
    }
  }

  /** The lines of CSS, where U+2028 and U+2029 end none. */
  public static Lines lines(byte[] text) {
    Lines plain = new Lines(text);
    if (plain.isAscii()) {
      return plain;
    }
    byte[] counted = text;
    for (int i = 2; i < text.length; i++) {
      if ((text[i] & 0xFE) == 0xA8 && text[i - 1] == (byte) 0x80 && text[i - 2] == (byte) 0xE2) {
        counted = counted == text ? text.clone() : counted;
        counted[i] = (byte) 0xA7;
      }
    }
    return counted == text ? plain : new Lines(counted);
  }
}
