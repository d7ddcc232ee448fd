package org.cjsify.source;

/** Shows a place as its source line with carets below it. */
final class Excerpt {
  private static final int WIDTH = 160;
  private static final int LEAD = 60;

  private Excerpt() {}

  static String of(Source source, Place place) {
    Lines lines = source.lines();
    int line = place.line();
    int at = lines.offsetOf(line, place.column());
    boolean fits = lines.end(line) - lines.start(line) <= WIDTH;
    int firstColumn = fits ? 0 : Math.max(0, place.column() - LEAD);
    int from = lines.offsetOf(line, firstColumn);
    int to = lines.offsetOf(line, firstColumn + WIDTH);
    String before = printable((firstColumn > 0 ? "..." : "") + source.text(from, at));
    String rest = printable(source.text(at, to));

    StringBuilder out = new StringBuilder(before).append(rest);
    out.append(to < lines.end(line) ? "...\n" : "\n");
    for (int i = 0; i < before.length(); i++) {
      // Tabs are kept, so that the carets line up at any tab width.
      out.append(before.charAt(i) == '\t' ? '\t' : ' ');
    }
    return out.append("^".repeat(Math.max(1, Math.min(place.length(), rest.length())))).toString();
  }

  /** Control characters in a file or its name must not drive the user's terminal. */
  static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] != '\t' && Character.isISOControl(chars[i])) {
        chars[i] = '?';
      }
    }
    return new String(chars);
  }
}
