package org.cjsify.unit;

import java.nio.ByteBuffer;
import java.util.Base64;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.Urls;

/**
 * Writes {@code data:} URLs that can stand in double quotes in a script, a stylesheet or a page.
 */
final class DataUrls {

  private DataUrls() {}

  static Slice of(String mediaType, Slice content) {
    // As text, an SVG image is smaller than in base 64, and gzips far better.
    long base64Length = 4L * ((content.length + 2) / 3);
    long textLength = mediaType.equals("image/svg+xml") ? escapedLength(content) : Long.MAX_VALUE;
    int length = (int) Math.min(textLength, base64Length);
    ByteBuilder url = new ByteBuilder(length + mediaType.length() + 16).add("data:").add(mediaType);
    if (textLength <= base64Length) {
      addEscaped(content, url.add(','));
    } else {
      ByteBuffer bytes = ByteBuffer.wrap(content.array, content.offset, content.length);
      url.add(";base64,").add(Slice.of(Base64.getEncoder().encode(bytes).array()));
    }
    return url.view();
  }

  private static long escapedLength(Slice text) {
    long length = 0;
    for (int i = 0; i < text.length; i++) {
      length += needsEscape(text, i) ? 3 : 1;
    }
    return length;
  }

  private static void addEscaped(Slice text, ByteBuilder url) {
    for (int i = 0; i < text.length; i++) {
      byte b = text.array[text.offset + i];
      if (needsEscape(text, i)) {
        Urls.addEscape(b, url);
      } else {
        url.add(b);
      }
    }
  }

  private static boolean needsEscape(Slice text, int index) {
    byte b = text.array[text.offset + index];
    // A URL parser drops a space at the end.
    return b < ' '
        || b == 0x7f
        || "\"#%&<\\".indexOf(b) >= 0
        || (b == ' ' && index == text.length - 1);
  }
}
