package org.cjsify.css;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.css.ModuleExport.Composed;
import org.cjsify.css.Node.Kind;
import org.cjsify.source.SourceException;

/** Gives the class and keyframe names of a CSS module their suffix, and lists what it exports. */
final class ModuleScope {
  private final Tokens tokens;
  private final String suffix;
  private final Problems problems;
  private final Map<String, ModuleExport> exports = new LinkedHashMap<>();

  /** The tokens that compose a class of this file, which may stand further down. */
  private final List<Integer> composedHere = new ArrayList<>();

  /** The local classes of the selector that was last read. */
  private final List<ModuleExport> classes = new ArrayList<>();

  private ModuleScope(Tokens tokens, String suffix, Problems problems) {
    this.tokens = tokens;
    this.suffix = suffix;
    this.problems = problems;
  }

  static List<ModuleExport> apply(
      Tokens tokens, List<Node> rules, String suffix, Problems problems) {
    ModuleScope scope = new ModuleScope(tokens, suffix, problems);
    scope.block(rules, false, false);
    for (int token : scope.composedHere) {
      if (!scope.exports.containsKey(tokens.value(token))) {
        throw scope.error(token, "this file has no class '" + tokens.value(token) + "'");
      }
    }
    return new ArrayList<>(scope.exports.values());
  }

  private void block(List<Node> nodes, boolean global, boolean nested) {
    if (nodes.isEmpty()) {
      return;
    }
    List<Node> written = new ArrayList<>(nodes);
    nodes.clear();
    for (Node node : written) {
      if (node.kind == Kind.QUALIFIED_RULE) {
        styleRule(node, global, nested, nodes);
        continue;
      }
      nodes.add(node);
      if (node.kind == Kind.AT_RULE) {
        atRule(node, global, nested);
      } else if (node.kind == Kind.DECLARATION) {
        declaration(node, global);
      }
    }
  }

  private void styleRule(Node rule, boolean global, boolean nested, List<Node> kept) {
    int word = rule.start + 1;
    boolean lone = tokens.kind(rule.start) == Token.COLON && tokens.next(word) == rule.block;
    if (lone && tokens.is(word, Token.IDENT, "export")) {
      exportValues(rule);
    } else if (lone && isSwitch(word, Token.IDENT)) {
      switchBlock(rule, nested, kept);
    } else {
      classes.clear();
      boolean endsGlobal = selectors(rule.start, rule.block, global);
      takeComposes(rule, nested);
      block(rule.children, endsGlobal, true);
      kept.add(rule);
    }
  }

  // :global { .a {} }  →  .a {}        .b { :global { .a {} } }  →  .b { & { .a {} } }
  private void switchBlock(Node rule, boolean nested, List<Node> kept) {
    block(rule.children, isGlobal(rule.start + 1), nested);
    tokens.remove(rule.start, rule.start + 2);
    if (nested) {
      tokens.replace(rule.start, "&");
      kept.add(rule);
      return;
    }
    tokens.replace(rule.block, "");
    tokens.replace(rule.end - 1, "");
    int from = rule.block + 1;
    for (Node child : rule.children) {
      // Declarations and semicolons mean nothing here, and would spoil the next rule.
      if (child.hasBlock() || child.kind == Kind.LICENCE) {
        removeAllButBlanks(from, child.start);
        from = child.end;
        kept.add(child);
      }
    }
    removeAllButBlanks(from, rule.end);
  }

  private void removeAllButBlanks(int from, int to) {
    for (int at = from; at < to; at++) {
      if (!tokens.isBlank(at)) {
        tokens.replace(at, "");
      }
    }
  }

  private void exportValues(Node rule) {
    for (Node entry : rule.children) {
      if (entry.kind == Kind.DECLARATION) {
        String name = tokens.value(entry.start);
        String value = Output.text(tokens, tokens.next(entry.start) + 1, entry.headEnd);
        exports.put(name, new ModuleExport(name, value, new ArrayList<>(0)));
      }
    }
    tokens.remove(rule.start, rule.end);
  }

  private boolean isSwitch(int token, Token kind) {
    return tokens.is(token, kind, "global") || tokens.is(token, kind, "local");
  }

  private boolean isGlobal(int token) {
    return tokens.keyword(token).equals("global");
  }

  /** Scopes a selector list, and tells whether it ends under {@code :global}. */
  private boolean selectors(int from, int to, boolean startsGlobal) {
    boolean global = startsGlobal;
    for (int at = from; at < to; at = tokens.after(at)) {
      Token kind = tokens.kind(at);
      if (kind == Token.COMMA) {
        global = startsGlobal;
      } else if (kind == Token.COLON && isSwitch(at + 1, Token.IDENT)) {
        global = isGlobal(at + 1);
        tokens.remove(at, at + 2);
      } else if (kind == Token.COLON && isSwitch(at + 1, Token.FUNCTION)) {
        unwrap(at++);
        selectors(at + 1, tokens.closer(at), isGlobal(at));
      } else if (kind == Token.FUNCTION || kind == Token.OPEN_PAREN) {
        selectors(at + 1, tokens.closer(at), global);
      } else if (!global && tokens.isDelim(at, '.') && tokens.kind(at + 1) == Token.IDENT) {
        classes.add(localize(at + 1));
      }
    }
    return global;
  }

  // :global( .a )  →  .a        :global(.a, .b)  →  :is(.a, .b)
  private void unwrap(int colon) {
    int close = closerOfSwitch(colon + 1);
    for (int at = colon + 2; at < close; at = tokens.after(at)) {
      if (tokens.kind(at) == Token.COMMA) {
        tokens.replace(colon + 1, "is(");
        return;
      }
    }
    tokens.remove(colon, tokens.skipBlanks(colon + 2));
    tokens.remove(tokens.trim(colon + 2, close), close + 1);
  }

  /** Without its parentheses, a brace or semicolon inside would end the rule. */
  private int closerOfSwitch(int function) {
    int close = tokens.closer(function);
    for (int at = function + 1; at < close; at = tokens.after(at)) {
      switch (tokens.kind(at)) {
        case OPEN_BRACE, CLOSE_BRACE, SEMICOLON, AT_KEYWORD, BAD_STRING ->
            throw error(at, "expected ')'");
        default -> {}
      }
    }
    return close;
  }

  private ModuleExport localize(int token) {
    String name = tokens.value(token);
    boolean quoted = tokens.kind(token) == Token.STRING;
    tokens.replace(token, quoted ? Escapes.quote(name + suffix) : tokens.raw(token) + suffix);
    ModuleExport export = exports.get(name);
    if (export == null) {
      export = new ModuleExport(name, name + suffix, new ArrayList<>(0));
      exports.put(name, export);
    }
    return export;
  }

  private void atRule(Node rule, boolean global, boolean nested) {
    if (rule.isKeyframes()) {
      animationName(tokens.next(rule.start), global);
      return;
    }
    if (rule.isAtRule("scope")) {
      selectors(rule.start + 1, rule.headEnd, global);
    } else if (rule.isAtRule("value")) {
      throw error(rule.start, "@value must stand outside all blocks");
    }
    block(rule.children, global, nested);
  }

  private void declaration(Node declaration, boolean global) {
    String property = Node.unprefixed(declaration.name);
    if (property.equals("composes")) {
      throw misplacedComposes(declaration);
    }
    if (property.equals("animation") || property.equals("animation-name")) {
      for (int name : AnimationNames.in(tokens, declaration, property.equals("animation"))) {
        animationName(name, global);
      }
    }
  }

  /** Scopes {@code name}, {@code :local(name)} or {@code global(name)} and the like. */
  private void animationName(int first, boolean global) {
    int at = tokens.kind(first) == Token.COLON ? first + 1 : first;
    if (isSwitch(at, Token.FUNCTION)) {
      tokens.remove(first, at + 1);
      tokens.replace(closerOfSwitch(at), "");
      animationName(tokens.skipBlanks(at + 1), isGlobal(at));
    } else if (!global && tokens.edit(at) == null && AnimationNames.isName(tokens, at)) {
      localize(at);
    }
  }

  private void takeComposes(Node rule, boolean nested) {
    List<Node> written = new ArrayList<>(rule.children);
    rule.children.clear();
    for (Node child : written) {
      if (child.kind != Kind.DECLARATION || !child.name.equals("composes")) {
        rule.children.add(child);
      } else if (nested || !isClassList(rule)) {
        throw misplacedComposes(child);
      } else {
        List<Composed> composed = composed(child);
        for (ModuleExport each : classes) {
          each.composes().addAll(composed);
        }
        boolean indented = tokens.kind(child.start - 1) == Token.SPACE;
        tokens.remove(indented ? child.start - 1 : child.start, child.end);
      }
    }
  }

  private boolean isClassList(Node rule) {
    int commas = 0;
    int others = 0;
    for (int at = rule.start; at < rule.block; at++) {
      if (tokens.kind(at) == Token.COMMA) {
        commas++;
      } else if (!tokens.isBlank(at) && !tokens.isRemoved(at)) {
        others++;
      }
    }
    return classes.size() == commas + 1 && others == 2 * classes.size();
  }

  private SourceException misplacedComposes(Node declaration) {
    return error(declaration.start, "composes needs a rule whose selector is one local class");
  }

  // composes: a b, c from global, d from './other.module.css'
  private List<Composed> composed(Node declaration) {
    List<Composed> composed = new ArrayList<>();
    int at = tokens.next(declaration.start);
    do {
      at = composedGroup(tokens.next(at), composed);
    } while (tokens.kind(at) == Token.COMMA);
    if (at < declaration.headEnd) {
      throw error(at, "expected class names, then perhaps 'from' and a quoted file or 'global'");
    }
    return composed;
  }

  private int composedGroup(int first, List<Composed> composed) {
    List<Integer> names = new ArrayList<>();
    int at = first;
    for (; !tokens.is(at, Token.IDENT, "from"); at = tokens.next(at)) {
      if (tokens.is(at, Token.FUNCTION, "global")) {
        composed.add(new Composed(tokens.value(tokens.skipBlanks(at + 1)), true, null));
      } else if (tokens.kind(at) == Token.IDENT) {
        names.add(at);
      } else {
        break;
      }
    }
    int origin = tokens.is(at, Token.IDENT, "from") ? tokens.next(at) : at;
    boolean global = origin > at && tokens.is(origin, Token.IDENT, "global");
    Link file =
        origin > at && tokens.kind(origin) == Token.STRING
            ? new Link(tokens.value(origin), tokens.start(origin), tokens.end(origin))
            : null;
    for (int name : names) {
      composed.add(new Composed(tokens.value(name), global, file));
    }
    if (global || file != null) {
      return tokens.next(origin);
    }
    composedHere.addAll(names);
    return at;
  }

  private SourceException error(int token, String message) {
    return problems.error(tokens.start(token), tokens.end(token), message);
  }
}
