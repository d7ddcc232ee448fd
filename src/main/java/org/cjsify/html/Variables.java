package org.cjsify.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The keys of {@code import.meta.env} that a page may hold, as {@code %VITE_NAME%}. */
public final class Variables {
  private static final List<String> BUILT_IN = List.of("MODE", "BASE_URL", "DEV", "PROD", "SSR");
  private static final String BASE = "%BASE_URL%";

  private final Map<String, String> values;

  public Variables(Map<String, String> values) {
    this.values = values;
  }

  /** Adds a mention for each variable in a text. */
  public void find(String text, List<Mention> found) {
    int at = text.indexOf('%');
    while (at >= 0) {
      int end = at + 1;
      while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
        end++;
      }
      boolean named = text.startsWith("%", end) && !isTemplateTag(text, at, end);
      String name = named ? text.substring(at + 1, end) : "";
      String value = values.get(name);
      if (value != null) {
        found.add(new Mention(Mention.Kind.VALUE, at, at, ++end, value));
      } else if (name.startsWith("VITE_") || BUILT_IN.contains(name)) {
        found.add(new Mention(Mention.Kind.VARIABLE, at, at, ++end, name));
      }
      at = text.indexOf('%', end);
    }
  }

  // <%MODE%>  {%MODE%}
  private static boolean isTemplateTag(String text, int open, int close) {
    return (text.startsWith("<%", open - 1) && text.startsWith("%>", close))
        || (text.startsWith("{%", open - 1) && text.startsWith("%}", close));
  }

  /** A text with the values in it. */
  public String fill(String text) {
    List<Mention> found = new ArrayList<>();
    find(text, found);
    StringBuilder filled = new StringBuilder();
    int copied = 0;
    for (Mention each : found) {
      if (each.kind() == Mention.Kind.VALUE) {
        filled.append(text, copied, each.start()).append(each.text());
        copied = each.end();
      }
    }
    return filled.append(text, copied, text.length()).toString();
  }

  // Whatever the base is, it is the top of the site.
  // %BASE_URL%icons/%MODE%.png  →  /icons/production.png
  public String fillAddress(String address) {
    return fill(address.startsWith(BASE) ? "/" + address.substring(BASE.length()) : address);
  }
}
