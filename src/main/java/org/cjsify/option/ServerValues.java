package org.cjsify.option;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;

/** Checks the values of the development server's options. Each method throws {@link BadValue}. */
final class ServerValues {
  private static final int LAST_PORT = 65535;

  private ServerValues() {}

  static String port(Object value) {
    // JSON's numbers are doubles.
    String text = value instanceof Number ? value.toString().replaceFirst("\\.0$", "") : "" + value;
    if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > LAST_PORT) {
      throw new BadValue("must be a number from 0 to " + LAST_PORT + ", not '" + text + "'");
    }
    return text;
  }

  // /api  →  /api/
  static String prefix(String text) {
    if (!text.matches("/[^?#*\\s]*")) {
      throw new BadValue("needs a prefix that is a plain path, such as /api, not '" + text + "'");
    }
    return text.endsWith("/") ? text : text + "/";
  }

  // HTTP://LocalHost:8080/  →  http://localhost:8080
  static String backEnd(String text) {
    try {
      URI url = new URI(text.toLowerCase(Locale.ROOT));
      String origin = url.getScheme() + "://" + url.getRawAuthority();
      boolean isHttp = origin.startsWith("http://") || origin.startsWith("https://");
      if (!isHttp || url.getHost() == null || url.getPort() > LAST_PORT || url.getPort() == 0) {
        throw noBackEnd(text);
      }
      if (url.getUserInfo() != null
          || !(origin.equalsIgnoreCase(text) || (origin + "/").equalsIgnoreCase(text))) {
        throw new BadValue(
            "keeps each request's own path, so its URL must end at the port, unlike '"
                + text
                + "'");
      }
      return origin;
    } catch (URISyntaxException e) {
      throw noBackEnd(text);
    }
  }

  private static BadValue noBackEnd(String text) {
    return new BadValue("needs a URL such as http://localhost:8080, not '" + text + "'");
  }
}
