package org.cjsify.js.parse;

import java.util.List;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Program;
import org.jspecify.annotations.Nullable;

/** A file's tree, and what those who copy its text need to know besides. */
public final class Parsed {
  private final Program program;
  private final int[] tokenStarts;
  private final int tokenCount;
  private final int hashbangEnd;
  private final List<int[]> mapComments;
  private final List<Integer> noSideEffects;
  private final int @Nullable [] topLevelAwait;

  private final boolean scriptOnly;
  private final boolean notDecrement;
  private final Lexer lexer;
  private final @Nullable Extensions extensions;
  private final @Nullable Sloppy sloppy;

  /** Syntax that an ES module could not hold, even inside a function. */
  public record Sloppy(int start, int end, String what) {}

  Parsed(
      Program program,
      Lexer lexer,
      int @Nullable [] topLevelAwait,
      @Nullable Extensions extensions,
      boolean scriptOnly,
      @Nullable Sloppy sloppy) {
    this.sloppy =
        sloppy != null || !lexer.sawHtmlComment
            ? sloppy
            : new Sloppy(lexer.htmlCommentAt, lexer.htmlCommentAt + 3, "an HTML comment");
    this.scriptOnly = scriptOnly;
    this.notDecrement = lexer.sawNotDecrement;
    this.lexer = lexer;
    this.extensions = extensions;
    this.program = program;
    this.tokenStarts = lexer.tokenStarts;
    this.tokenCount = lexer.tokenCount;
    this.hashbangEnd = lexer.comments.hashbangEnd;
    this.mapComments = lexer.comments.mapLinks;
    this.noSideEffects = lexer.comments.noSideEffects;
    this.topLevelAwait = topLevelAwait;
  }

  public Program program() {
    return program;
  }

  /** What must be lowered before the tree is JavaScript's; null if nothing must. */
  public @Nullable Extensions extensions() {
    return extensions;
  }

  /** Whether it has no syntax that a module forbids, and none of the words of CommonJS. */
  public boolean mayBeModule() {
    return !scriptOnly && !hasWord("require") && !hasWord("exports");
  }

  /** Whether it may have the tokens {@code !--}. */
  public boolean hasNotDecrement() {
    return notDecrement;
  }

  /** Whether the file has this word anywhere in its code. */
  public boolean hasWord(String word) {
    return lexer.hasWord(word);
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

  /** Where each {@code @__NO_SIDE_EFFECTS__} annotation stands, rising. */
  public List<Integer> noSideEffects() {
    return noSideEffects;
  }

  /** The first syntax of that kind, if the file has any. */
  public @Nullable Sloppy sloppy() {
    return sloppy;
  }

  /** The start and end of the first {@code await} keyword outside any function. */
  public int @Nullable [] topLevelAwait() {
    return topLevelAwait;
  }
}
