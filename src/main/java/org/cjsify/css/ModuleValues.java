package org.cjsify.css;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.css.Node.Kind;
import org.cjsify.source.SourceException;

/**
 * Takes the {@code @value} rules out of a CSS module, and puts the values in place of their names.
 */
public final class ModuleValues {
  /** Values that are made of values can double at each line. */
  private static final int LONGEST_VALUE = 100_000;

  /** Reads the values of the files that {@code @value ... from} names. */
  public interface Files {
    Map<String, String> valuesOf(Link file);
  }

  private final Tokens tokens;
  private final Files files;
  private final Problems problems;
  private final Map<String, String> values = new LinkedHashMap<>();

  private ModuleValues(Tokens tokens, Files files, Problems problems) {
    this.tokens = tokens;
    this.files = files;
    this.problems = problems;
  }

  static Map<String, String> apply(
      Tokens tokens, List<Node> rules, Files files, Problems problems) {
    ModuleValues found = new ModuleValues(tokens, files, problems);
    List<Node> others = new ArrayList<>(rules.size());
    for (Node rule : rules) {
      if (rule.isAtRule("value")) {
        found.take(rule);
      } else {
        others.add(rule);
      }
    }
    if (others.size() < rules.size()) {
      rules.clear();
      rules.addAll(others);
      found.replaceIn(rules);
    }
    return found.values;
  }

  private void take(Node rule) {
    int first = tokens.next(rule.start);
    int from = first;
    while (from < rule.headEnd && !tokens.is(from, Token.IDENT, "from")) {
      from = tokens.next(from);
    }
    if (rule.hasBlock() || first >= rule.headEnd) {
      throw error(rule.start, "expected a name and a value");
    } else if (from < rule.headEnd && tokens.kind(tokens.next(first)) != Token.COLON) {
      takeImport(first, from);
    } else {
      takeDefinition(first, rule.headEnd);
    }
    tokens.remove(rule.start, rule.end);
  }

  // @value gap: 4px        @value wide (min-width: 900px)
  private void takeDefinition(int name, int end) {
    if (tokens.kind(name) != Token.IDENT) {
      throw error(name, "expected a name");
    }
    int next = tokens.next(name);
    int start = tokens.kind(next) == Token.COLON ? next + 1 : next;
    int length = replace(start, end);
    for (int at = start; at < end; at++) {
      int url = tokens.is(at, Token.FUNCTION, "url") ? tokens.skipBlanks(at + 1) : at;
      if ((url > at || tokens.kind(at) == Token.URL) && !Link.isAbsolute(tokens.value(url))) {
        throw error(at, "a @value cannot name a file; use a custom property");
      }
    }
    if (length > LONGEST_VALUE) {
      throw error(name, "this value is too long");
    }
    values.put(tokens.value(name), Output.text(tokens, start, end));
  }

  // @value gap, wide as desktop from './sizes.css'
  private void takeImport(int first, int from) {
    Link file = fileAt(tokens.next(from));
    Map<String, String> theirs = files.valuesOf(file);
    for (int at = first; at < from; at++) {
      if (tokens.kind(at) == Token.IDENT) {
        String value = theirs.get(tokens.value(at));
        if (value == null) {
          throw error(at, file.url() + " has no value '" + tokens.value(at) + "'");
        }
        at = tokens.is(tokens.next(at), Token.IDENT, "as") ? tokens.next(tokens.next(at)) : at;
        values.put(tokens.value(at), value);
      }
    }
  }

  /** The path may be a value itself. */
  private Link fileAt(int token) {
    String quoted =
        tokens.kind(token) == Token.IDENT
            ? values.getOrDefault(tokens.value(token), "")
            : tokens.raw(token);
    if (quoted.length() < 2 || (quoted.charAt(0) != '"' && quoted.charAt(0) != '\'')) {
      throw error(token, "expected a quoted file");
    }
    return new Link(
        quoted.substring(1, quoted.length() - 1), tokens.start(token), tokens.end(token));
  }

  private void replaceIn(List<Node> nodes) {
    for (Node node : nodes) {
      if (node.kind == Kind.DECLARATION ? !node.name.equals("composes") : node.isConditional()) {
        replace(node.start + 1, node.headEnd);
      }
      replaceIn(node.children);
    }
  }

  /** Gives the length of the values that it put in. */
  private int replace(int from, int to) {
    long length = 0;
    for (int at = from; at < to; at++) {
      String value = tokens.kind(at) == Token.IDENT ? values.get(tokens.value(at)) : null;
      if (value != null) {
        tokens.replace(at, value);
        length += value.length();
      }
    }
    return (int) Math.min(length, Integer.MAX_VALUE);
  }

  private SourceException error(int token, String message) {
    return problems.error(tokens.start(token), tokens.end(token), message);
  }
}
