package org.cjsify.css;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** One parsed file. Its printed rules mean the same wherever a bundle puts them. */
public final class Stylesheet {
  private static final String MAP_COMMENT = "sourceMappingURL=";

  public final Header header;

  private final Tokens tokens;
  private final Problems problems;
  private final int length;
  private @Nullable Link mapLink;
  private boolean mixed;

  /**
   * Parses well-formed UTF-8 whose lines end in line feeds.
   *
   * @throws SourceException if it is nested too deeply
   */
  public Stylesheet(byte[] text, Problems problems) {
    this.problems = problems;
    length = text.length;
    tokens = Lexer.read(text, problems);
    List<Node> rules = Parser.parse(tokens, problems);
    header = new Header(tokens, rules, problems);
    takeMapComments();
  }

  /** A file's own map comment would be taken for the bundle's. */
  private void takeMapComments() {
    for (int token : tokens.comments) {
      int mark = tokens.text[tokens.start(token) + 2];
      if (mark != '#' && mark != '@') {
        continue;
      }
      String comment = tokens.raw(token);
      String said = comment.substring(3, comment.length() - 2).strip();
      if (said.startsWith(MAP_COMMENT)) {
        String url = said.substring(MAP_COMMENT.length());
        mapLink = new Link(url, tokens.start(token), tokens.end(token));
        tokens.replace(token, standsApart(token) ? "" : "/**/");
      }
    }
  }

  private boolean standsApart(int token) {
    Token before = token == 0 ? Token.SPACE : tokens.kind(token - 1);
    return before == Token.SPACE || before == Token.CLOSE_BRACE;
  }

  /** The source map that the file names, if it does. */
  public @Nullable Link mapLink() {
    return mapLink;
  }

  /** Applies the {@code @value} rules of a CSS module, and gives their values by name. */
  public Map<String, String> takeValues(ModuleValues.Files files) {
    return ModuleValues.apply(tokens, header.body, files, problems);
  }

  /** Makes it a CSS module, whose class and keyframe names end in {@code suffix}. */
  public List<ModuleExport> scope(String suffix) {
    return ModuleScope.apply(tokens, header.body, suffix, problems);
  }

  /** Says that the text came from several files, so that like URLs may name different assets. */
  public void markMixed() {
    mixed = true;
  }

  public Layers layers() {
    return new Layers(tokens, header.body);
  }

  /** Whether there is more than comments below the header. */
  public boolean hasRules() {
    for (Node node : header.body) {
      if (node.kind != Node.Kind.LICENCE) {
        return true;
      }
    }
    return false;
  }

  /** Prints all but the header. The result is empty, or ends in a line feed. */
  public Output print(boolean minify, boolean mapped) {
    Map<Integer, Link> links = Links.find(tokens, header.body, problems);
    Output output = new Output(tokens, links, length, mapped);
    if (minify) {
      new Minifier(tokens, output, mixed ? links.keySet() : Set.of()).rules(header.body);
    } else {
      copy(output);
    }
    if (output.code.length() > 0 && output.code.at(output.code.length() - 1) != '\n') {
      output.code.add('\n');
    }
    return output;
  }

  private void copy(Output output) {
    int from = 0;
    int to = tokens.last();
    while (from < to && isNothing(from)) {
      from++;
    }
    Node last = header.body.isEmpty() ? null : header.body.get(header.body.size() - 1);
    boolean unended = last != null && last.kind == Node.Kind.AT_RULE && last.headEnd == to;
    while (from < to && !unended && isNothing(to - 1)) {
      to--;
    }
    output.copy(from, to);
    output.code.add(unended ? ";" : "");
  }

  private boolean isNothing(int token) {
    return tokens.kind(token) == Token.SPACE || tokens.isRemoved(token);
  }
}
