package org.cjsify.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** Printed CSS, with where each token came from, and a hole for each link. */
public final class Output {
  /** An empty string, {@code ""}, where a link's final URL goes. */
  public record Hole(int offset, Link link) {}

  public final ByteBuilder code;
  public final @Nullable OffsetMap offsets;
  public final List<Hole> holes = new ArrayList<>(0);

  private final Tokens tokens;
  private final Map<Integer, Link> links;
  private final int sourceLength;

  Output(Tokens tokens, Map<Integer, Link> links, int sourceLength, boolean mapped) {
    this.tokens = tokens;
    this.links = links;
    this.sourceLength = sourceLength;
    code = new ByteBuilder(sourceLength);
    offsets = mapped ? new OffsetMap(sourceLength / 8) : null;
  }

  /** A prelude's text with its edits, and without the blanks round it. */
  static String text(Tokens tokens, int from, int to) {
    Output output = new Output(tokens, Map.of(), 0, false);
    output.copyTrimmed(from, to);
    return output.code.toString();
  }

  void copy(int from, int to) {
    for (int token = from; token < to; token++) {
      copy(token);
    }
  }

  void copy(int token) {
    String edit = tokens.edit(token);
    if (edit != null) {
      write(token, edit);
      return;
    }
    Token kind = tokens.kind(token);
    if (kind != Token.SPACE) {
      map(token);
    }
    Link link = kind == Token.URL || kind == Token.STRING ? links.get(token) : null;
    if (link == null) {
      code.add(tokens.text, tokens.start(token), tokens.end(token));
    } else {
      code.add(kind == Token.URL ? "url(" : "");
      holes.add(new Hole(code.length(), link));
      code.add(kind == Token.URL ? "\"\")" : "\"\"");
    }
  }

  void copyTrimmed(int from, int to) {
    int start = Math.min(tokens.skipBlanks(from), to);
    int end = tokens.trim(start, to);
    copy(start, end);
    if (end > start && needsLineBreak(end - 1)) {
      code.add('\n');
    }
  }

  /** Whether the token is what it is only because its line ends there. */
  boolean needsLineBreak(int token) {
    return tokens.kind(token) == Token.BAD_STRING || tokens.isDelim(token, '\\');
  }

  /** Writes other text in a token's place. */
  void write(int token, String text) {
    if (!text.isEmpty()) {
      map(token);
      code.add(text);
    }
  }

  private void map(int token) {
    if (offsets != null) {
      offsets.add(code.length(), Math.min(tokens.start(token), sourceLength));
    }
  }
}
