package org.cjsify.js.print;

import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** Appends tokens, keeps neighbours from fusing into another token, and records mappings. */
final class TokenWriter {
  /** Deeper lines are indented no further, or output would grow with the square of the depth. */
  private static final int MAX_INDENT = 32;

  final boolean compact;
  final boolean annotates;
  private final ByteBuilder out;
  private final @Nullable OffsetMap map;
  @Nullable Spans spans;
  private int origin = Node.NOWHERE;
  private int depth;

  /** The end of a token that a letter would continue, though its last character may not show it. */
  private int wordEnd = -1;

  private int optionalSemicolonEnd = -1;

  TokenWriter(Printer.Style style, ByteBuilder out, @Nullable OffsetMap map) {
    this.compact = style == Printer.Style.COMPACT;
    this.annotates = style == Printer.Style.ANNOTATED;
    this.out = out;
    this.map = map;
  }

  int position() {
    return out.length();
  }

  /** Records that a marked node was written from {@code start} up to here. */
  void wrote(Node node, int start) {
    if (spans != null) {
      boolean spaced = start < out.length() && out.at(start) == ' ';
      spans.record(node, spaced ? start + 1 : start, out.length());
    }
  }

  /** Says where the next token came from. */
  void mark(int sourceOffset) {
    if (sourceOffset != Node.NOWHERE) {
      origin = sourceOffset;
    }
  }

  private void beginToken() {
    if (origin != Node.NOWHERE && map != null) {
      map.add(out.length(), origin);
      origin = Node.NOWHERE;
    }
  }

  /** Punctuation that fuses with nothing before it. */
  void symbol(char symbol) {
    beginToken();
    out.add(symbol);
  }

  /** Any text that fuses with nothing before it. */
  void text(String text) {
    beginToken();
    out.add(text);
  }

  /** A keyword, name or number. */
  void word(String word) {
    separateWord();
    beginToken();
    addName(word);
  }

  /** A name that follows {@code .} or {@code ?.}, or is private. */
  void memberName(String name) {
    beginToken();
    addName(name);
  }

  private void addName(String name) {
    int start = out.length();
    out.add(name);
    if (out.length() - start != name.length()) {
      out.truncate(start);
      StringLiterals.writeName(name, out);
      wordEnd = out.length();
    }
  }

  /** A name that the source spelled {@code original}. */
  void renamed(String name, String original, int sourceOffset) {
    separateWord();
    if (map != null && sourceOffset != Node.NOWHERE) {
      map.add(out.length(), sourceOffset, original);
      origin = Node.NOWHERE;
    }
    beginToken();
    addName(name);
  }

  private void separateWord() {
    int last = before(1);
    if (last < 0 || Spelling.isAsciiNamePart(last) || last == '\\' || out.length() == wordEnd) {
      out.add(' ');
    }
  }

  void operator(String operator) {
    char first = operator.charAt(0);
    if (first >= 'a' && first <= 'z') {
      word(operator);
      return;
    }
    if (wouldFuse(first)) {
      out.add(' ');
    }
    text(operator);
  }

  /** Besides {@code ++} and {@code --}, the two ends of an HTML comment are tokens in a script. */
  private boolean wouldFuse(char next) {
    int last = before(1);
    return switch (next) {
      case '+' -> last == '+';
      case '-' -> last == '-' || (last == '!' && before(2) == '<');
      case '>' -> last == '-' && before(2) == '-';
      default -> false;
    };
  }

  void regex(String pattern, String flags) {
    // After a slash it would start a comment, and after < it might close a script tag.
    if (before(1) == '/' || before(1) == '<') {
      out.add(' ');
    }
    symbol('/');
    out.add(pattern).add('/').add(flags);
    wordEnd = out.length();
  }

  void string(String value) {
    beginToken();
    StringLiterals.write(value, false, out);
  }

  void string(Literal.Str literal) {
    beginToken();
    StringLiterals.write(literal, out);
  }

  private int before(int distance) {
    return out.length() < distance ? 0 : out.at(out.length() - distance);
  }

  /** A space that only a reader needs. */
  void space() {
    if (!compact) {
      out.add(' ');
    }
  }

  void comma() {
    out.add(',');
    space();
  }

  /** An infix symbol such as {@code =}, with a space on each side for a reader. */
  void infix(String operator) {
    space();
    operator(operator);
    space();
  }

  /** Ends a statement. Compact text drops it again if a closing brace comes next. */
  void semicolon() {
    out.add(';');
    optionalSemicolonEnd = out.length();
  }

  void newline() {
    if (!compact) {
      out.add('\n');
      for (int i = Math.min(depth, MAX_INDENT); i > 0; i--) {
        out.add(' ').add(' ');
      }
    }
  }

  void indent() {
    depth++;
  }

  void outdent() {
    depth--;
  }

  void openBrace() {
    symbol('{');
    depth++;
  }

  void closeBrace() {
    depth--;
    if (compact) {
      dropFinalSemicolon();
    } else if (before(1) != '{') {
      newline();
    }
    out.add('}');
  }

  /** The semicolon of an empty statement stays. */
  void dropFinalSemicolon() {
    if (optionalSemicolonEnd == out.length()) {
      out.truncate(out.length() - 1);
      optionalSemicolonEnd = -1;
      if (spans != null) {
        spans.truncate(out.length());
      }
    }
  }
}
