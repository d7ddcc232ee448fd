package org.cjsify.js.parse;

import java.util.List;
import org.cjsify.js.ast.Program;
import org.jspecify.annotations.Nullable;

/** A file's tree, and what those who copy its text need to know besides. */
public final class Parsed {
  private final Program program;
  private final int[] tokenStarts;
  private final int tokenCount;
  private final int hashbangEnd;
  private final List<int[]> mapComments;
  private final int @Nullable [] topLevelAwait;

  Parsed(Program program, Lexer lexer, int @Nullable [] topLevelAwait) {
    this.program = program;
    this.tokenStarts = lexer.tokenStarts;
    this.tokenCount = lexer.tokenCount;
    this.hashbangEnd = lexer.comments.hashbangEnd;
    this.mapComments = lexer.comments.mapLinks;
    this.topLevelAwait = topLevelAwait;
  }

  public Program program() {
    return program;
  }

  /** Where each token starts, rising. Only the first {@link #tokenCount} entries count. */
  public int[] tokenStarts() {
    return tokenStarts;
  }

  public int tokenCount() {
    return tokenCount;
  }

  /** Where the {@code #!} line ends, before its line break; 0 if there is none. */
  public int hashbangEnd() {
    return hashbangEnd;
  }

  /** The start and end of each {@code sourceMappingURL} or {@code sourceURL} comment. */
  public List<int[]> mapComments() {
    return mapComments;
  }

  /** The start and end of the first {@code await} keyword outside any function. */
  public int @Nullable [] topLevelAwait() {
    return topLevelAwait;
  }
}
