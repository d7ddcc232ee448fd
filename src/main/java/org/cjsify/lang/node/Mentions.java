package org.cjsify.lang.node;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a handler's text seems to load. It reads comments and strings as if they were code: a false
 * match costs at worst a needless compile, and it serves any language that Node may be taught.
 */
final class Mentions {
  private static final String[] KEYWORDS = {"require", "import", "from"};
  private static final String NAME = "['\"`]([^'\"`\\\\\\n\\x00${*?<>|]{1,300})['\"`]";
  private static final Pattern CONSTANT =
      Pattern.compile("(?:\\.resolve)?\\s*+(?:\\(\\s*+" + NAME + "\\s*+[),]|" + NAME + ")");
  private static final Pattern CALL = Pattern.compile("\\s*+\\(");
  private static final Pattern FILE_NAME = Pattern.compile("['\"`]([\\w./-]{1,200}\\.\\w+)['\"`]");

  private final String text;
  private final List<String> requests = new ArrayList<>();
  private boolean unknownRequest;

  Mentions(String text) {
    this.text = text;
    for (String keyword : KEYWORDS) {
      findRequests(keyword);
    }
  }

  private void findRequests(String keyword) {
    Matcher constant = CONSTANT.matcher(text);
    Matcher call = CALL.matcher(text);
    for (int at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + 1)) {
      int after = at + keyword.length();
      boolean called = call.region(after, text.length()).lookingAt();
      if (called && keyword.equals("from")) {
        continue;
      }
      if (constant.region(after, text.length()).lookingAt()) {
        String request = constant.group(1) == null ? constant.group(2) : constant.group(1);
        requests.add(request);
        unknownRequest |= request.startsWith("#");
      } else if (called) {
        // Handlers often write a call of require into the code that they make.
        unknownRequest |= !isInQuotes(at);
      }
    }
  }

  private boolean isInQuotes(int at) {
    char open = 0;
    for (int i = text.lastIndexOf('\n', at) + 1; i < at; i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == open) {
        open = 0;
      } else if (open == 0 && (c == '\'' || c == '"' || c == '`')) {
        open = c;
      }
    }
    return open != 0 && !text.startsWith("${", at - 2);
  }

  /** The constant arguments of {@code require} and {@code import}. */
  List<String> requests() {
    return requests;
  }

  /** Whether it loads something that only running it would show. */
  boolean hasUnknownRequest() {
    return unknownRequest;
  }

  /** Strings that look like the names of files, if it reads any file. */
  List<String> fileNames() {
    List<String> names = new ArrayList<>();
    if (text.contains("readFile")) {
      for (Matcher name = FILE_NAME.matcher(text); name.find(); ) {
        names.add(name.group(1));
      }
    }
    return names;
  }
}
