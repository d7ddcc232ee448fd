package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.js.ast.Function;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Parses the functions in the second half of a large file on another core. It takes every word
 * {@code function} for the start of one, and the file's own parser takes a result only when it
 * reaches that keyword itself. So a wrong guess, as in a comment, costs nothing but time.
 *
 * <p>A result must be what that parser would have built in any surroundings. So a function is read
 * as strict code, and is left out if it has an error or anything that is noted of the whole file.
 */
final class ReadAhead extends Task {
  /** A smaller file does not pay for a thread. */
  static final int MIN_BYTES = 1 << 20;

  /** How deep a function may stand in the file, and so how much less deeply it may nest. */
  private static final int MAX_OUTER_DEPTH = 64;

  private static final String KEYWORD = "function";
  private static final String ASYNC = "async ";

  /**
   * One function that was read.
   *
   * @param function its tree
   * @param tokenStarts where each of its tokens starts, from the keyword to the closing brace
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Result(Function function, int[] tokenStarts) {}

  private final Source source;
  private final byte[] text;
  private final int from;
  private final int maxDepth;
  private final Names names = Names.keywords();
  private final List<Result> results = new ArrayList<>();
  private int[] tokenBuffer = new int[1 << 10];
  private volatile boolean stopped;

  /** The first result that the file's parser has not passed. */
  private int next;

  /** Reads the functions from the offset {@code from} on. */
  ReadAhead(Source source, int from, int maxDepth) {
    this.source = source;
    this.text = source.bytes();
    this.from = from;
    this.maxDepth = maxDepth - MAX_OUTER_DEPTH;
    // An error on either thread needs them, and they are made on first use.
    source.lines();
  }

  @Override
  protected void work() {
    for (int at = nextKeyword(from); at < text.length && !stopped; at = nextKeyword(at)) {
      at = read(at);
    }
  }

  private int nextKeyword(int offset) {
    int at = offset;
    while (at < text.length && !(text[at] == 'f' && isKeyword(at))) {
      at++;
    }
    return at;
  }

  private boolean isKeyword(int at) {
    int end = at + KEYWORD.length();
    return end < text.length
        && !Chars.ASCII_NAME_PART[text[end] & 0xFF]
        && Chars.startsWith(text, at, KEYWORD);
  }

  /** Reads what may be a function, and returns where to look for the next. */
  private int read(int start) {
    Lexer lexer = new Lexer(source, names, tokenBuffer);
    ModuleParser parser = new ModuleParser(source, lexer, Goal.SCRIPT, false);
    parser.dialect = Dialect.JAVASCRIPT;
    parser.maxDepth = maxDepth;
    parser.strict = true;
    boolean async =
        start >= ASYNC.length() && Chars.startsWith(text, start - ASYNC.length(), ASYNC);
    try {
      lexer.nextAfter(start);
      Function function = parser.functionExpression(start, async).function;
      parser.checkNoPatternLeft();
      if (!parser.hasNotes()) {
        results.add(new Result(function, Arrays.copyOf(lexer.tokenStarts, lexer.tokenCount)));
      }
    } catch (SourceException | StackOverflowError e) {
      // If it is a function after all, the file's own parser will read it and report any error.
    }
    tokenBuffer = lexer.tokenStarts;
    return Math.max(lexer.previousEnd, start + KEYWORD.length());
  }

  /**
   * The function whose keyword is the parser's token, which then moves past it. Null if it was not
   * read.
   */
  @Nullable Function take(ParserState parser, boolean async, boolean needsName) {
    Lexer lexer = parser.lexer;
    if (lexer.start < from) {
      return null;
    }
    stop();
    while (next < results.size() && results.get(next).tokenStarts[0] < lexer.start) {
      next++;
    }
    Result result = next < results.size() ? results.get(next) : null;
    if (result == null
        || result.tokenStarts[0] != lexer.start
        || result.function.async != async
        || (needsName && result.function.name == null)
        || parser.depth > MAX_OUTER_DEPTH) {
      return null;
    }
    lexer.skipFunction(result.tokenStarts);
    return result.function;
  }

  /** Waits for the function that is being read, and reads no more. */
  void stop() {
    if (!stopped) {
      stopped = true;
      join();
    }
  }
}
