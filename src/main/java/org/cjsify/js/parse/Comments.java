package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Source;

/** Skips comments, and keeps the few that matter: licences, annotations and links to maps. */
final class Comments {
  /**
   * By unsigned byte, whether it may end a line or start a tag. One look-up is quicker than tests
   * of ranges, which are mispredicted at every space.
   */
  private static final boolean[] STOPS_LINE = stops("\n\u00E2@#");

  /** What may end a block comment or start a tag, and, until one is found, a line. */
  private static final boolean[] STOPS_BLOCK = stops("/@#");

  private static final boolean[] STOPS_FIRST_LINE_OF_BLOCK = stops("/@#\n\u00E2");

  final List<String> licences = new ArrayList<>();
  final List<int[]> mapLinks = new ArrayList<>();
  int hashbangEnd;

  /** Where the latest {@code @__PURE__} annotation stands. */
  int pureAt = -1;

  /** Where each {@code @__NO_SIDE_EFFECTS__} annotation stands, rising. */
  final List<Integer> noSideEffects = new ArrayList<>();

  /** Whether the last block comment held a line end. */
  boolean spannedLines;

  private final Source source;
  private final byte[] text;

  /** Looking ahead passes a comment twice, and it must be kept once. */
  private int keptUpTo;

  Comments(Source source) {
    this.source = source;
    this.text = source.bytes();
    if (Chars.startsWith(text, 0, "#!")) {
      hashbangEnd = lineEnd(0);
    }
  }

  boolean keptAny() {
    return !licences.isEmpty() || !mapLinks.isEmpty() || !noSideEffects.isEmpty();
  }

  int lineEnd(int from) {
    int at = from;
    while (at < text.length && !Chars.isLineEnd(text, at)) {
      at++;
    }
    return at;
  }

  /** Returns the end of the {@code //} comment at {@code start}. */
  int skipLine(int start) {
    boolean licence = false;
    int at = nextStop(start + 2, STOPS_LINE);
    for (; at < text.length && !Chars.isLineEnd(text, at); at = nextStop(at + 1, STOPS_LINE)) {
      licence |= text[at] > 0 && readTag(at);
    }
    keep(start, at, licence);
    return at;
  }

  /** Returns the end of the block comment at {@code start}. */
  int skipBlock(int start) {
    boolean licence = false;
    boolean lines = false;
    int at = nextStop(start + 2, STOPS_FIRST_LINE_OF_BLOCK);
    while (at < text.length) {
      byte b = text[at];
      if (b == '/' && text[at - 1] == '*' && at > start + 2) {
        spannedLines = lines;
        keep(start, at + 1, licence);
        return at + 1;
      } else if (b == '@' || b == '#') {
        licence |= readTag(at);
      } else if (!lines) {
        lines = Chars.isLineEnd(text, at);
      }
      at = nextStop(at + 1, lines ? STOPS_BLOCK : STOPS_FIRST_LINE_OF_BLOCK);
    }
    throw source.error(start, start + 2, "unterminated comment");
  }

  private int nextStop(int from, boolean[] stops) {
    byte[] bytes = text;
    int at = from;
    while (at < bytes.length && !stops[bytes[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  private static boolean[] stops(String characters) {
    boolean[] stops = new boolean[256];
    for (int i = 0; i < characters.length(); i++) {
      stops[characters.charAt(i)] = true;
    }
    return stops;
  }

  /** Notes an annotation, and returns whether the tag makes its comment a licence. */
  private boolean readTag(int at) {
    byte first = at + 1 < text.length ? text[at + 1] : 0;
    if (first != '_') {
      return (first == 'l' && Chars.startsWith(text, at, "@license"))
          || (first == 'p' && Chars.startsWith(text, at, "@preserve"));
    }
    if (Chars.startsWith(text, at + 1, "__PURE__")) {
      pureAt = at;
    } else if (at >= keptUpTo && Chars.startsWith(text, at + 1, "__NO_SIDE_EFFECTS__")) {
      noSideEffects.add(at);
    }
    return false;
  }

  private void keep(int start, int end, boolean licence) {
    if (start < keptUpTo || start + 2 == end) {
      return;
    }
    keptUpTo = end;
    byte mark = text[start + 2];
    if ((mark == '#' || mark == '@') && isMapLink(start + 3, end)) {
      mapLinks.add(new int[] {start, end});
    } else if (licence || mark == '!') {
      licences.add(source.text(start, end));
    } else if (text[start + 1] == '*') {
      keepWrappedLink(start + 2, end - 2);
    }
  }

  /**
   * Old compilers put the {@code //@} line alone in a block comment, where Internet Explorer would
   * not take it for conditional compilation. That line is the link.
   */
  private void keepWrappedLink(int from, int to) {
    int at = from;
    while (at < to && isBlank(text[at])) {
      at++;
    }
    if (text[at] == '/'
        && (Chars.startsWith(text, at, "//@") || Chars.startsWith(text, at, "//#"))
        && isMapLink(at + 3, to)) {
      int end = at;
      while (end < to && !Chars.isLineEnd(text, end)) {
        end++;
      }
      mapLinks.add(new int[] {at, end});
    }
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t' || b == '\n';
  }

  private boolean isMapLink(int from, int end) {
    int at = from;
    while (at < end && (text[at] == ' ' || text[at] == '\t')) {
      at++;
    }
    // Left in, an input's sourceURL would give its name to the whole bundle.
    return Chars.startsWith(text, at, "sourceMappingURL=")
        || Chars.startsWith(text, at, "sourceURL=");
  }
}
