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

  /** Adds the URLs and imports of some CSS, passing over its comments and other strings. */
  void addStyles(int start, int end) {
    String css = text.substring(start, end);
    int at = 0;
    while (at < css.length()) {
      if (css.startsWith("/*", at)) {
        at = past(css, "*/", at + 2);
      } else if (isQuote(css, at)) {
        at = past(css, css.substring(at, at + 1), at + 1);
      } else if (css.regionMatches(true, at, "@import", 0, 7)) {
        int first = skipSpaces(start + at + 7, end) - start;
        at = addCssAddress(Mention.Kind.IMPORTED_STYLESHEET, css, start, first);
      } else if (startsUrl(css, at)) {
        at = addCssAddress(Mention.Kind.OPTIONAL_ASSET, css, start, at);
      } else {
        at += css.charAt(at) == '\\' ? 2 : 1;
      }
    }
  }

  /** Adds a string or a {@code url()} of CSS that stands at {@code shift}, and gives its end. */
  private int addCssAddress(Mention.Kind kind, String css, int shift, int at) {
    boolean inUrl = startsUrl(css, at);
    int first = inUrl ? skipSpaces(shift + at + 4, shift + css.length()) - shift : at;
    boolean quoted = isQuote(css, first);
    if (!quoted && !inUrl) {
      return at;
    }
    int from = quoted ? first + 1 : first;
    String closer = quoted ? css.substring(first, from) : ")";
    int end = past(css, closer, from);
    if (end > from && end - from < LONGEST_PATH && css.startsWith(closer, end - 1)) {
      addOne(kind, shift + from, shift + end - 1);
    }
    return end;
  }

  private static boolean startsUrl(String css, int at) {
    return css.regionMatches(true, at, "url(", 0, 4);
  }

  private static boolean isQuote(String css, int at) {
    return css.startsWith("'", at) || css.startsWith("\"", at);
  }

  /** The offset after the next {@code closer} that is not escaped, or else the end. */
  private static int past(String css, String closer, int from) {
    int at = from;
    while (at < css.length() && !css.startsWith(closer, at)) {
      at += css.charAt(at) == '\\' && closer.length() == 1 ? 2 : 1;
    }
    return Math.min(at + closer.length(), css.length());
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
    String written = page.variables.fillAddress(page.read(start, pathEnd));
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
