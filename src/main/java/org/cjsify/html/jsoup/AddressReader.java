package org.cjsify.html.jsoup;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.html.Mention;
import org.cjsify.html.PageText;
import org.cjsify.sourcemap.Urls;
import org.jsoup.parser.Parser;

/** Gathers the addresses in attributes' values that may name files of the site. */
final class AddressReader {
  private static final int LONGEST_PATH = 1024;

  final List<Mention> found = new ArrayList<>();

  /** Where the element that is being read starts. */
  int tag;

  private final PageText page;
  private final String text;

  AddressReader(PageText page) {
    this.page = page;
    this.text = page.text;
  }

  /** Adds a value that is one address. */
  void addOne(Mention.Kind kind, int start, int end) {
    int from = skipSpaces(start, end);
    int to = end;
    while (to > from && text.charAt(to - 1) <= ' ') {
      to--;
    }
    if (!isFilledInByServer(from, to)) {
      add(kind, from, to);
    }
  }

  /** Adds the addresses of a {@code srcset}. One may hold commas, as a {@code data:} URL does. */
  void addSet(Mention.Kind kind, int start, int end) {
    int at = isFilledInByServer(start, end) ? end : skipSpaces(start, end);
    while (at < end) {
      int from = at;
      while (at < end && text.charAt(at) > ' ') {
        at++;
      }
      while (at > from && text.charAt(at - 1) == ',') {
        at--;
      }
      add(kind, from, at);
      while (at < end && text.charAt(at) != ',') {
        at++;
      }
      at = skipSpaces(at + 1, end);
    }
  }

  /** Adds what follows each {@code url(} and {@code @import} of some CSS. */
  void addStyles(int start, int end) {
    for (int at = start; at < end; at++) {
      if (text.regionMatches(true, at, "url(", 0, 4)) {
        addCssAddress(skipSpaces(at + 4, end), end, true);
      } else if (text.regionMatches(true, at, "@import", 0, 7)) {
        addCssAddress(skipSpaces(at + 7, end), end, false);
      }
    }
  }

  private void addCssAddress(int start, int end, boolean inUrl) {
    boolean quoted = text.startsWith("'", start) || text.startsWith("\"", start);
    char closer = quoted ? text.charAt(start) : ')';
    int from = quoted ? start + 1 : start;
    int to = from;
    while (to < end && to < from + LONGEST_PATH && text.charAt(to) != closer) {
      to++;
    }
    if ((quoted || inUrl) && to < end && text.charAt(to) == closer) {
      addOne(Mention.Kind.UNBUNDLED, from, to);
    }
  }

  private int skipSpaces(int start, int end) {
    int at = start;
    while (at < end && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  // ${x}  {{x}}  {% x %}  @{x}  <%= x %>  <?= $x ?>  [[x]]  [(x)]
  private boolean isFilledInByServer(int start, int end) {
    String value = text.substring(start, end);
    return value.contains("{")
        || value.contains("<")
        || value.contains("[[")
        || value.contains("[(");
  }

  private void add(Mention.Kind kind, int start, int end) {
    int pathEnd = start;
    while (pathEnd < end && !startsSuffix(pathEnd)) {
      pathEnd++;
    }
    String written = page.read(start, pathEnd);
    String url = written.contains("&") ? Parser.unescapeEntities(written, true) : written;
    if (!url.isEmpty() && !Urls.isAbsolute(url.replace('\\', '/'))) {
      found.add(new Mention(kind, tag, start, pathEnd, url));
    }
  }

  /** The {@code #} of a numeric character reference starts no fragment. */
  private boolean startsSuffix(int at) {
    return text.charAt(at) == '?' || (text.charAt(at) == '#' && text.charAt(at - 1) != '&');
  }
}
