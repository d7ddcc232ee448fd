package org.cjsify.css;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the URLs in declarations that may name files. */
final class Links {
  private final Tokens tokens;
  private final Problems problems;
  private final Map<Integer, Link> byToken = new HashMap<>();

  private Links(Tokens tokens, Problems problems) {
    this.tokens = tokens;
    this.problems = problems;
  }

  /** Each link by the index of its token, which is a string or a URL with no quotes. */
  static Map<Integer, Link> find(Tokens tokens, List<Node> rules, Problems problems) {
    Links links = new Links(tokens, problems);
    links.inNodes(rules);
    return links.byToken;
  }

  private void inNodes(List<Node> nodes) {
    for (Node node : nodes) {
      if (node.kind == Node.Kind.DECLARATION) {
        inValue(node.start, node.headEnd, false);
      } else if (node.isAtRule("import")) {
        problems.warn(
            tokens.start(node.start),
            tokens.end(node.start),
            "browsers ignore an @import inside a block; move it to the top");
      } else if (node.hasBlock()) {
        inNodes(node.children);
      }
    }
  }

  private void inValue(int from, int to, boolean stringsAreUrls) {
    for (int at = from; at < to; at = tokens.after(at)) {
      Token kind = tokens.kind(at);
      if (kind == Token.URL || (kind == Token.STRING && stringsAreUrls)) {
        add(at);
      } else if (tokens.closer(at) > 0) {
        inValue(at + 1, tokens.closer(at), kind == Token.FUNCTION && takesUrls(at));
      }
    }
  }

  private boolean takesUrls(int function) {
    String name = Node.unprefixed(tokens.keyword(function));
    return name.equals("url") || name.equals("image-set");
  }

  private void add(int token) {
    String url = tokens.value(token).trim();
    if (!Link.isAbsolute(url)) {
      byToken.put(token, new Link(url, tokens.start(token), tokens.end(token)));
    }
  }
}
