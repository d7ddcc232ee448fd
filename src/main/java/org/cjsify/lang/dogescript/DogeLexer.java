package org.cjsify.lang.dogescript;

import org.cjsify.js.parse.Chars;
import org.cjsify.js.parse.Lexer;
import org.cjsify.js.parse.Token;
import org.cjsify.source.Source;

/** JavaScript's lexer with dogescript's comments and line ends, and its questions about blanks. */
final class DogeLexer extends Lexer {
  /** What {@link #nextOnLine} gives when only blanks and comments are left. */
  static final int LINE_END = -1;

  private static final String TRUE_DOGE_LINE_END = "   ";
  private static final int VERTICAL_TAB = 0x0B;
  private static final String LOUD = "loud";

  final boolean trueDoge;

  DogeLexer(Source source, boolean trueDoge) {
    super(source, Word.names());
    this.trueDoge = trueDoge;
  }

  Word word() {
    return Word.of(kind, name);
  }

  /** The word after this token, if it is on the same line. */
  Word peekWord() {
    int next = peek();
    return newlineBeforePeeked ? Word.NONE : Word.of(next, peekedName);
  }

  @Override
  protected void scan(int from) {
    int resume = from;
    while (true) {
      super.scan(resume);
      if (trueDoge && !newlineBefore) {
        newlineBefore = endOfLine(resume, start) < start;
      }
      if (atShh()) {
        resume = endOfLine(end, text.length);
      } else if (word() == Word.QUIET && (newlineBefore || from == 0) && blankAfter()) {
        resume = endOfQuiet();
      } else {
        return;
      }
    }
  }

  private boolean atShh() {
    return word() == Word.SHH && isShh(start);
  }

  private boolean isShh(int offset) {
    return isWordAt(offset, "shh") && (offset == 0 || isBlankOrLineEnd(offset - 1));
  }

  @Override
  protected int skipLineComment(int at) {
    int lineEnd = trueDoge ? endOfLine(at, text.length) : text.length;
    return at(lineEnd) == ' ' ? lineEnd : super.skipLineComment(at);
  }

  /** The end of the {@code loud} that closes the current {@code quiet}. */
  private int endOfQuiet() {
    int lineEnd = endOfLine(end, text.length);
    int last = lineEnd;
    while (isBlank(last - 1)) {
      last--;
    }
    if (isWordAt(last - LOUD.length(), LOUD) && isBlank(last - LOUD.length() - 1)) {
      return last;
    }
    while (lineEnd < text.length) {
      int first = skipBlanks(lineEnd + 1);
      if (isWordAt(first, LOUD)) {
        newlineBefore = true;
        return first + LOUD.length();
      }
      lineEnd = endOfLine(first, text.length);
    }
    throw source.error(start, end, "this 'quiet' has no 'loud'");
  }

  private int endOfLine(int from, int limit) {
    int at = from;
    while (at < limit && !isLineEnd(at)) {
      at++;
    }
    return at;
  }

  private boolean isLineEnd(int offset) {
    return offset >= text.length
        || Chars.isLineEnd(text, offset)
        || (trueDoge && Chars.startsWith(text, offset, TRUE_DOGE_LINE_END));
  }

  /** Whether the byte is, or is part of, a character that JavaScript counts as white space. */
  private boolean isBlank(int offset) {
    int c = at(offset);
    if (offset >= text.length || text[offset] >= 0) {
      return c == ' ' || c == '\t' || c == '\f' || c == VERTICAL_TAB;
    }
    int lead = offset;
    while (lead > 0 && (text[lead] & 0xC0) == 0x80) {
      lead--;
    }
    return Chars.isWideSpace(Chars.codePoint(text, lead));
  }

  private int skipBlanks(int from) {
    int at = from;
    while (isBlank(at)) {
      at++;
    }
    return at;
  }

  boolean isBlankOrLineEnd(int offset) {
    return isBlank(offset) || isLineEnd(offset);
  }

  /** Whether {@code word} stands at {@code offset}, before a blank or the line's end. */
  boolean isWordAt(int offset, String word) {
    return offset >= 0
        && Chars.startsWith(text, offset, word)
        && isBlankOrLineEnd(offset + word.length());
  }

  boolean blankBefore() {
    return start > previousEnd;
  }

  boolean blankAfter() {
    return isBlankOrLineEnd(end);
  }

  /** Whether the token is the first of its line, or the end of the file. */
  boolean onNewLine() {
    return newlineBefore || kind == Token.END;
  }

  /**
   * Where the next code on this line starts, or {@link #LINE_END}. It reads no token, since what
   * follows a word, such as the path after {@code so}, need not be one.
   */
  int nextOnLine(int from) {
    int at = from;
    while (!isLineEnd(at)) {
      if (isBlank(at)) {
        at++;
      } else if (Chars.startsWith(text, at, "/*")) {
        at = endOfBlockCommentOnLine(at);
      } else {
        return isShh(at) || Chars.startsWith(text, at, "//") ? LINE_END : at;
      }
    }
    return LINE_END;
  }

  private int endOfBlockCommentOnLine(int from) {
    int at = from + 2;
    for (; !isLineEnd(at); at++) {
      if (Chars.startsWith(text, at, "*/")) {
        return at + 2;
      }
    }
    return at;
  }

  /** Whether code follows on this line, and starts with none of the characters of {@code stops}. */
  boolean isFollowedByOtherThan(String stops) {
    int next = nextOnLine(end);
    return next != LINE_END && stops.indexOf(text[next]) < 0;
  }

  /** Whether code follows on this line, and starts with one of the characters of {@code starts}. */
  boolean isFollowedBy(String starts) {
    int next = nextOnLine(end);
    return next != LINE_END && starts.indexOf(text[next]) >= 0;
  }

  /** Makes all from {@code from} to the next blank or semicolon the current token. */
  void takeRaw(int from) {
    start = from;
    end = from;
    while (!isBlankOrLineEnd(end) && text[end] != ';') {
      end++;
    }
  }

  /** Puts a closing parenthesis of no width before the current token, which is read again later. */
  void insertCloseParen() {
    kind = Token.CLOSE_PAREN;
    operator = null;
    newlineBefore = false;
    start = previousEnd;
    end = previousEnd;
  }

  boolean atInsertedParen() {
    return kind == Token.CLOSE_PAREN && start == end;
  }
}
