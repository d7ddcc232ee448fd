package org.cjsify.source;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;

/** Puts Jackson's complaints, which name its own features, in the user's words. */
public final class JsonErrors {
  private JsonErrors() {}

  public static SourceException explain(
      Source source, JsonParser parser, JsonProcessingException cause) {
    byte[] text = source.bytes();
    JsonLocation location =
        cause.getLocation() == null ? parser.currentLocation() : cause.getLocation();
    int at = (int) Math.max(0, Math.min(location.getByteOffset(), text.length));
    if (cause instanceof StreamConstraintsException) {
      return source.error(at - 1, at, Limits.TOO_DEEP);
    }
    if (cause instanceof JsonEOFException || at == text.length) {
      return source.error(at, at, "invalid JSON: the text ends too early");
    }
    while (at > 0 && (text[at] & 0xC0) == 0x80) {
      at--;
    }
    int before = at - 1;
    while (before >= 0 && text[before] >= 0 && text[before] <= ' ') {
      before--;
    }
    if (text[at] == '/') {
      return source.error(at, at + 2, "invalid JSON: a comment is not allowed");
    }
    if ((text[at] == '}' || text[at] == ']') && before >= 0 && text[before] == ',') {
      return source.error(before, before + 1, "invalid JSON: a trailing comma is not allowed");
    }
    String reason = cause.getOriginalMessage().replaceAll("(?s)(: enable | \\(for |\n).*", "");
    return source.error(at, at + 1, "invalid JSON: " + Excerpt.printable(reason));
  }
}
