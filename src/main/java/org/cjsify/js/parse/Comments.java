package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Source;

/** Skips comments, and keeps the few that matter: licences, annotations and links to maps. */
final class Comments {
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

  int lineEnd(int from) {
    int at = from;
    while (at < text.length && !Chars.isLineEnd(text, at)) {
      at++;
    }
    return at;
  }

  /** Returns the end of the {@code //} comment at {@code start}. */
  int skipLine(int start) {
    byte[] bytes = text;
    boolean licence = false;
    int at = start + 2;
    for (; at < bytes.length; at++) {
      byte b = bytes[at];
      if (b <= '\n' && Chars.isLineEnd(bytes, at)) {
        break;
      }
      if (b == '@' || b == '#') {
        licence |= readTag(at);
      }
    }
    keep(start, at, licence);
    return at;
  }

  /** Returns the end of the block comment at {@code start}. */
  int skipBlock(int start) {
    byte[] bytes = text;
    boolean licence = false;
    boolean lines = false;
    for (int at = start + 2; at < bytes.length - 1; at++) {
      byte b = bytes[at];
      if (b > '@' || b == ' ') {
        continue;
      }
      if (b == '*' && bytes[at + 1] == '/') {
        spannedLines = lines;
        keep(start, at + 2, licence);
        return at + 2;
      } else if (b == '@' || b == '#') {
        licence |= readTag(at);
      } else if (!lines) {
        lines = Chars.isLineEnd(bytes, at);
      }
    }
    throw source.error(start, start + 2, "unterminated comment");
  }

  /** Notes an annotation, and returns whether the tag makes its comment a licence. */
  private boolean readTag(int at) {
    if (Chars.startsWith(text, at + 1, "__PURE__")) {
      pureAt = at;
    } else if (at >= keptUpTo && Chars.startsWith(text, at + 1, "__NO_SIDE_EFFECTS__")) {
      noSideEffects.add(at);
    }
    return Chars.startsWith(text, at, "@license") || Chars.startsWith(text, at, "@preserve");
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
    if ((Chars.startsWith(text, at, "//@") || Chars.startsWith(text, at, "//#"))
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
