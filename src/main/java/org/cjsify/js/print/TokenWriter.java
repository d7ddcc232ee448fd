package org.cjsify.js.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** Appends tokens, keeps neighbours from fusing into another token, and records mappings. */
final class TokenWriter {
  /** Deeper lines are indented no further, or output would grow with the square of the depth. */
  private static final int MAX_INDENT = 32;

  private static final byte[] NEW_LINE = ("\n" + "  ".repeat(MAX_INDENT)).getBytes(UTF_8);

  private static final int MAX_RECENT_NAMES = 1 << 12;

  /** By unsigned byte, whether a word that came next would continue it. */
  private static final boolean[] CONTINUES_WORD = continuesWord();

  private final Printer.Style style;
  final boolean compact;
  final boolean annotates;
  private final ByteBuilder out;
  private final @Nullable OffsetMap map;
  @Nullable Spans spans;

  /** Names that were written, each at the place of its hash, and their bytes. */
  private final @Nullable String[] recentNames;

  private final byte[][] recentBytes;

  private int origin = Node.NOWHERE;
  private int depth;

  /** The end of a token that a letter would continue, though its last character may not show it. */
  private int wordEnd = -1;

  private int optionalSemicolonEnd = -1;

  TokenWriter(Printer.Style style, ByteBuilder out, @Nullable OffsetMap map) {
    this(style, out, map, 0);
  }

  /** {@code expectedBytes} is about how much it will write. */
  TokenWriter(Printer.Style style, ByteBuilder out, @Nullable OffsetMap map, int expectedBytes) {
    recentNames =
        new String[Integer.highestOneBit(Math.min(expectedBytes / 8 + 32, MAX_RECENT_NAMES))];
    recentBytes = new byte[recentNames.length][];
    this.style = style;
    this.compact = style == Printer.Style.COMPACT;
    this.annotates = style == Printer.Style.ANNOTATED;
    this.out = out;
    this.map = map;
  }

  /**
   * A writer of whole statements, of about this size in the source, that come later in the text.
   */
  TokenWriter fork(int sourceBytes) {
    ByteBuilder text = new ByteBuilder(compact ? sourceBytes / 2 : sourceBytes);
    TokenWriter fork =
        new TokenWriter(
            style, text, map == null ? null : new OffsetMap(sourceBytes / 8), text.room());
    fork.depth = depth;
    fork.spans = spans == null ? null : spans.fork();
    return fork;
  }

  /** Appends what a fork wrote. Statements end in a semicolon or a brace, so no tokens fuse. */
  void addAll(TokenWriter fork) {
    int shift = out.length();
    out.add(fork.out.view());
    if (map != null && fork.map != null) {
      map.addAll(fork.map, shift);
    }
    if (spans != null && fork.spans != null) {
      spans.addAll(fork.spans, shift);
    }
    optionalSemicolonEnd = fork.optionalSemicolonEnd < 0 ? -1 : shift + fork.optionalSemicolonEnd;
  }

  int position() {
    return out.length();
  }

  /** Records that a marked node was written from {@code start} up to here. */
  void wrote(Node node, int start) {
    if (spans != null) {
      boolean spaced = start < out.length() && out.at(start) == ' ';
      spans.record(node.mark, spaced ? start + 1 : start, out.length());
    }
  }

  /** Says where the next token came from. */
  void mark(int sourceOffset) {
    if (sourceOffset >= 0) {
      origin = sourceOffset;
    }
  }

  private void beginToken() {
    if (origin != Node.NOWHERE && map != null) {
      map.add(out.length(), origin);
    }
    origin = Node.NOWHERE;
  }

  /** Punctuation that fuses with nothing before it. */
  void symbol(char symbol) {
    if (origin != Node.NOWHERE) {
      beginToken();
    }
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

  /** A number that is not negative, which needs no string to be made of it. */
  void wholeNumber(int value) {
    separateWord();
    beginToken();
    out.addDecimal(value);
  }

  /** A name that follows {@code .} or {@code ?.}, or is private. */
  void memberName(String name) {
    beginToken();
    addName(name);
  }

  /** A parse has one instance of each name, and to encode a string takes many calls. */
  @SuppressWarnings("ReferenceEquality")
  private void addName(String name) {
    int slot = name.hashCode() & (recentNames.length - 1);
    if (recentNames[slot] != name) {
      byte[] encoded = name.getBytes(UTF_8);
      if (encoded.length != name.length()) {
        StringLiterals.writeName(name, out);
        wordEnd = out.length();
        return;
      }
      recentNames[slot] = name;
      recentBytes[slot] = encoded;
    }
    out.addShort(recentBytes[slot]);
  }

  /** A name that the source spelled {@code original}. */
  void renamed(String name, String original, int sourceOffset) {
    separateWord();
    if (map != null && sourceOffset != Node.NOWHERE) {
      map.add(out.length(), sourceOffset, original);
      origin = Node.NOWHERE;
    } else {
      beginToken();
    }
    addName(name);
  }

  private static boolean[] continuesWord() {
    boolean[] continues = new boolean[256];
    for (int b = 0; b < continues.length; b++) {
      continues[b] = b >= 0x80 || b == '\\' || Spelling.isAsciiNamePart(b);
    }
    return continues;
  }

  private void separateWord() {
    if (CONTINUES_WORD[out.last() & 0xFF] || out.length() == wordEnd) {
      out.add(' ');
    }
  }

  void operator(String operator) {
    char first = operator.charAt(0);
    if (first >= 'a' && first <= 'z') {
      word(operator);
      return;
    }
    if ((first == '+' || first == '-' || first == '>') && wouldFuse(first)) {
      out.add(' ');
    }
    beginToken();
    addName(operator);
  }

  /** Besides {@code ++} and {@code --}, the two ends of an HTML comment are tokens in a script. */
  private boolean wouldFuse(char next) {
    int last = out.last();
    if (next == '>') {
      return last == '-' && beforeLast() == '-';
    }
    return last == next || (next == '-' && last == '!' && beforeLast() == '<');
  }

  void regex(String pattern, String flags) {
    // After a slash it would start a comment, and after < it might close a script tag.
    if (out.last() == '/' || out.last() == '<') {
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

  private int beforeLast() {
    return out.length() < 2 ? 0 : out.at(out.length() - 2);
  }

  /** A space that only a reader needs. */
  void space() {
    if (!compact) {
      out.add(' ');
    }
  }

  void comma() {
    out.add(',');
    if (!compact) {
      out.add(' ');
    }
  }

  /** An infix symbol such as {@code =}, with a space on each side for a reader. */
  void infix(String operator) {
    if (compact) {
      operator(operator);
    } else {
      out.add(' ');
      operator(operator);
      out.add(' ');
    }
  }

  /** Ends a statement. Compact text drops it again if a closing brace comes next. */
  void semicolon() {
    out.add(';');
    optionalSemicolonEnd = out.length();
  }

  void newline() {
    if (!compact) {
      out.add(NEW_LINE, 0, 1 + 2 * Math.min(depth, MAX_INDENT));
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
    } else if (out.last() != '{') {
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
