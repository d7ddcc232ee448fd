package org.cjsify.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cjsify.css.Node.Kind;

/** Groups tokens into rules and declarations. It knows no property and no selector. */
final class Parser {
  /** Outside a style rule these hold rules alone, so a semicolon there spoils the next rule. */
  private static final Set<String> GROUPS =
      Set.of("media", "supports", "container", "layer", "starting-style", "document");

  /** The other at-rules that browsers know. */
  private static final Set<String> OTHERS =
      Set.of(
          "keyframes",
          "scope",
          "namespace",
          "font-face",
          "font-feature-values",
          "font-palette-values",
          "counter-style",
          "page",
          "property",
          "position-try",
          "view-transition");

  private final Tokens tokens;
  private final Problems problems;

  /** There the grammar is not ours to judge. */
  private boolean inUnknownRule;

  private Parser(Tokens tokens, Problems problems) {
    this.tokens = tokens;
    this.problems = problems;
  }

  static List<Node> parse(Tokens tokens, Problems problems) {
    return new Parser(tokens, problems).stylesheet();
  }

  static boolean isKnown(Node atRule) {
    String name = Node.unprefixed(atRule.name);
    return GROUPS.contains(name) || OTHERS.contains(name);
  }

  /** The result reads the same with more rules after it, or inside a block. */
  private List<Node> stylesheet() {
    List<Node> rules = new ArrayList<>();
    int end = tokens.last();
    int at = skipBlanks(0, rules);
    while (at < end) {
      if (tokens.kind(at) == Token.HTML_COMMENT_MARK) {
        tokens.replace(at++, "");
      } else {
        Node rule = rule(at, end, false);
        if (confine(rule)) {
          rules.add(rule);
        } else {
          tokens.remove(rule.start, rule.end);
        }
        at = rule.end;
      }
      at = skipBlanks(at, rules);
    }
    return rules;
  }

  /** Keeps a broken rule from reaching what surrounds the file. False if it has no effect. */
  private boolean confine(Node rule) {
    for (int at = rule.start; at < rule.headEnd; at = tokens.after(at)) {
      if (tokens.kind(at) == Token.CLOSE_BRACE) {
        if (rule.kind != Kind.AT_RULE) {
          return false;
        }
        // As invalid as the brace, but it cannot close a block that the file is put in.
        tokens.replace(at, ")");
      } else if (tokens.kind(at) == Token.SEMICOLON) {
        return false;
      }
    }
    return rule.kind != Kind.INVALID;
  }

  private int skipBlanks(int from, List<Node> nodes) {
    int at = from;
    for (; tokens.isBlank(at); at++) {
      if (tokens.isLicence(at)) {
        Node licence = new Node(Kind.LICENCE, "", at);
        licence.headEnd = at + 1;
        licence.end = at + 1;
        nodes.add(licence);
      }
    }
    return at;
  }

  private List<Node> block(int open, boolean declarations) {
    List<Node> items = new ArrayList<>();
    int end = tokens.closer(open);
    int at = skipBlanks(open + 1, items);
    while (at < end) {
      if (declarations && tokens.kind(at) == Token.SEMICOLON) {
        at++;
      } else {
        Node item = declarations ? declarationOrRule(at, end) : rule(at, end, false);
        items.add(item);
        at = item.end;
      }
      at = skipBlanks(at, items);
    }
    return items;
  }

  private Node declarationOrRule(int start, int limit) {
    if (tokens.kind(start) != Token.IDENT || tokens.kind(tokens.next(start)) != Token.COLON) {
      return rule(start, limit, true);
    }
    Node declaration = new Node(Kind.DECLARATION, tokens.keyword(start), start);
    int stop = find(start, limit, true, !declaration.isCustomProperty());
    // a:hover { ... } starts as a declaration does.
    return tokens.kind(stop) == Token.OPEN_BRACE
        ? rule(start, limit, true)
        : endAt(declaration, stop);
  }

  private Node rule(int start, int limit, boolean amongDeclarations) {
    return tokens.kind(start) == Token.AT_KEYWORD
        ? atRule(start, limit, amongDeclarations)
        : qualifiedRule(start, limit, amongDeclarations);
  }

  private Node atRule(int start, int limit, boolean amongDeclarations) {
    Node rule = new Node(Kind.AT_RULE, tokens.keyword(start), start);
    endAt(rule, find(start, limit, true, true));
    if (rule.hasBlock()) {
      boolean group = GROUPS.contains(Node.unprefixed(rule.name));
      boolean outer = inUnknownRule;
      inUnknownRule |= !isKnown(rule);
      rule.children = block(rule.block, group ? amongDeclarations : !rule.isKeyframes());
      inUnknownRule = outer;
    }
    return rule;
  }

  private Node qualifiedRule(int start, int limit, boolean amongDeclarations) {
    int stop = find(start, limit, amongDeclarations, true);
    if (tokens.kind(stop) != Token.OPEN_BRACE) {
      String expected = amongDeclarations ? "no declaration" : "a selector with no block";
      warn(start, "this is " + expected + ", so browsers ignore it");
      return endAt(new Node(Kind.INVALID, "", start), stop);
    }
    int semicolon = find(start, stop, true, false);
    if (semicolon < stop) {
      warn(semicolon, "this ';' makes browsers ignore the rule after it");
    } else if (tokens.isDelim(start, '/') && tokens.isDelim(start + 1, '/')) {
      warn(start, "'//' starts no comment in CSS, and makes browsers ignore the rule after it");
    }
    Node rule = endAt(new Node(Kind.QUALIFIED_RULE, "", start), stop);
    rule.children = block(stop, true);
    return rule;
  }

  private int find(int start, int limit, boolean semicolon, boolean brace) {
    for (int at = start; at < limit; at = tokens.after(at)) {
      Token kind = tokens.kind(at);
      if ((semicolon && kind == Token.SEMICOLON) || (brace && kind == Token.OPEN_BRACE)) {
        return at;
      }
    }
    return limit;
  }

  private Node endAt(Node node, int stop) {
    Token kind = tokens.kind(stop);
    node.headEnd = stop;
    node.block = kind == Token.OPEN_BRACE ? stop : Node.NO_BLOCK;
    node.end = node.hasBlock() || kind == Token.SEMICOLON ? tokens.after(stop) : stop;
    return node;
  }

  private void warn(int token, String message) {
    if (!inUnknownRule) {
      problems.warn(tokens.start(token), tokens.end(token), message);
    }
  }
}
