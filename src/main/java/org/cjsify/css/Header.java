package org.cjsify.css;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.css.Node.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The rules that count only at the top of a file. They are taken out of it, since a bundle has one
 * top for all its files.
 */
public final class Header {
  /** An {@code @import} that a browser would follow. */
  public record Import(Link link, Conditions conditions) {}

  /** What may still come. */
  private enum Stage {
    LAYERS,
    IMPORTS,
    NAMESPACES,
    RULES
  }

  public final List<Import> imports = new ArrayList<>(0);

  /** Each namespace's URL by its prefix, which is empty for the default one. */
  public final Map<String, String> namespaces = new LinkedHashMap<>();

  /** The rest of the file. */
  final List<Node> body = new ArrayList<>();

  private final Tokens tokens;
  private final Problems problems;
  private final StringBuilder layers = new StringBuilder();
  private Stage stage = Stage.LAYERS;

  Header(Tokens tokens, List<Node> rules, Problems problems) {
    this.tokens = tokens;
    this.problems = problems;
    for (Node rule : rules) {
      if (take(rule)) {
        remove(rule);
      } else {
        body.add(rule);
      }
    }
  }

  /** The {@code @layer} statements that stand before the imports. */
  public String layers() {
    return layers.toString();
  }

  private boolean take(Node rule) {
    if (rule.isAtRule("import")) {
      addImport(rule);
    } else if (rule.isAtRule("namespace")) {
      addNamespace(rule);
    } else if (!rule.isAtRule("charset")) {
      // A browser drops an at-rule that it does not know, so imports may follow one.
      boolean counts =
          rule.kind == Kind.QUALIFIED_RULE || (rule.kind == Kind.AT_RULE && Parser.isKnown(rule));
      if (counts && !(stage == Stage.LAYERS && isLayerStatement(rule))) {
        stage = Stage.RULES;
      }
      return false;
    }
    return true;
  }

  private static boolean isLayerStatement(Node rule) {
    return rule.isAtRule("layer") && !rule.hasBlock();
  }

  private void remove(Node rule) {
    boolean lineEnds = tokens.kind(rule.end) == Token.SPACE;
    tokens.remove(rule.start, lineEnds ? rule.end + 1 : rule.end);
  }

  private void addImport(Node rule) {
    int first = tokens.next(rule.start);
    String url = rule.hasBlock() ? null : urlAt(first);
    if (stage == Stage.NAMESPACES || stage == Stage.RULES) {
      warn(rule, "browsers ignore an @import that follows other rules; move it to the top");
    } else if (url == null) {
      warn(rule, "this @import does not start with a plain URL, so browsers ignore it");
    } else {
      takeLayerStatements();
      stage = Stage.IMPORTS;
      Link link = new Link(url, tokens.start(first), tokens.start(tokens.after(first)));
      imports.add(new Import(link, conditions(tokens.next(first), rule.headEnd)));
    }
  }

  private void takeLayerStatements() {
    if (stage != Stage.LAYERS) {
      return;
    }
    List<Node> before = new ArrayList<>(body);
    body.clear();
    for (Node rule : before) {
      if (isLayerStatement(rule)) {
        layers.append(Output.text(tokens, rule.start, rule.headEnd)).append(';');
        remove(rule);
      } else {
        body.add(rule);
      }
    }
  }

  private @Nullable String urlAt(int token) {
    if (tokens.kind(token) == Token.STRING || tokens.kind(token) == Token.URL) {
      return tokens.value(token).trim();
    }
    if (!tokens.is(token, Token.FUNCTION, "url")) {
      return null;
    }
    int string = tokens.skipBlanks(token + 1);
    boolean alone = tokens.next(string) == tokens.closer(token);
    return alone && tokens.kind(string) == Token.STRING ? urlAt(string) : null;
  }

  /** What is no layer and no {@code supports()} is left to the browser as media queries. */
  private Conditions conditions(int first, int end) {
    int at = first;
    String layer = null;
    if (tokens.is(at, Token.IDENT, "layer")) {
      layer = "";
    } else if (tokens.is(at, Token.FUNCTION, "layer") && holdsLayerName(at)) {
      layer = inside(at);
    }
    at = layer == null ? at : tokens.next(at);
    String supports = tokens.is(at, Token.FUNCTION, "supports") ? inside(at) : null;
    at = supports == null ? at : tokens.next(at);
    return new Conditions(layer, supports, Output.text(tokens, at, end));
  }

  private boolean holdsLayerName(int function) {
    int at = tokens.skipBlanks(function + 1);
    while (tokens.kind(at) == Token.IDENT && tokens.isDelim(at + 1, '.')) {
      at += 2;
    }
    return tokens.kind(at) == Token.IDENT && tokens.next(at) == tokens.closer(function);
  }

  private String inside(int function) {
    return Output.text(tokens, function + 1, tokens.closer(function));
  }

  private void addNamespace(Node rule) {
    int at = tokens.next(rule.start);
    String prefix = tokens.kind(at) == Token.IDENT ? tokens.raw(at) : "";
    at = prefix.isEmpty() ? at : tokens.next(at);
    String url = urlAt(at);
    if (stage == Stage.RULES) {
      warn(rule, "browsers ignore a @namespace that follows other rules; move it to the top");
    } else if (url == null || rule.hasBlock() || tokens.next(at) != rule.headEnd) {
      warn(rule, "this @namespace is malformed, so browsers ignore it");
    } else {
      takeLayerStatements();
      stage = Stage.NAMESPACES;
      namespaces.put(prefix, url);
    }
  }

  private void warn(Node rule, String message) {
    problems.warn(tokens.start(rule.start), tokens.end(rule.start), message);
  }
}
