package org.cjsify.source;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** Jackson refuses a key that escapes half a surrogate pair, which {@code JSON.parse} takes. */
final class LoneSurrogates {
  private static final byte[] REPLACEMENT = "fffd".getBytes(US_ASCII);
  private static final int ESCAPE_LENGTH = 6;

  private LoneSurrogates() {}

  /**
   * JSON with U+FFFD escaped in the place of each, so offsets hold; the same array if it has none.
   */
  static byte[] masked(byte[] json) {
    byte[] masked = null;
    int at = 0;
    while (at < json.length) {
      if (json[at] != '\\') {
        at++;
        continue;
      }
      char unit = escapedAt(json, at);
      if (Character.isSurrogatePair(unit, escapedAt(json, at + ESCAPE_LENGTH))) {
        at += ESCAPE_LENGTH;
      } else if (Character.isSurrogate(unit)) {
        masked = masked == null ? json.clone() : masked;
        System.arraycopy(REPLACEMENT, 0, masked, at + 2, REPLACEMENT.length);
      }
      at += 2;
    }
    return masked == null ? json : masked;
  }

  /** The code unit of the four-digit escape that starts here, or 0 if none does. */
  private static char escapedAt(byte[] json, int at) {
    if (at + ESCAPE_LENGTH > json.length || json[at] != '\\' || json[at + 1] != 'u') {
      return 0;
    }
    int unit = 0;
    for (int i = at + 2; i < at + ESCAPE_LENGTH; i++) {
      int digit = Character.digit(json[i], 16);
      if (digit < 0) {
        return 0;
      }
      unit = unit * 16 + digit;
    }
    return (char) unit;
  }
}
