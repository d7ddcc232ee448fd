package org.cjsify.js.module;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.parse.Parsed;
import org.cjsify.js.print.Printer;
import org.cjsify.js.print.Spans;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** Changes to a file's text, applied as it is copied. Every token that stays gets a mapping. */
public final class Edits {
  private final byte[] text;
  private final int[] tokens;
  private final int tokenCount;
  private final List<Edit> edits = new ArrayList<>();

  /** The edits that took effect, in order. */
  private final List<Edit> applied = new ArrayList<>();

  /** Records where marked nodes are printed as the values of edits. */
  public final Spans spans = new Spans();

  /** One change: {@code before}, {@code value} and {@code after} take the place of a range. */
  public static final class Edit implements Comparable<Edit> {
    private final int start;
    private final int end;
    public String before = "";
    public @Nullable Expr value;
    public String after = "";

    /** The identifier that stood here, for the map. */
    public @Nullable String name;

    /** Whether the statement before must be closed, lest it run on into what now follows it. */
    public boolean separates;

    private int outputStart;
    private int outputEnd;

    private Edit(int start, int end) {
      this.start = start;
      this.end = end;
    }

    /** Where its text ends in the output, once the edits are applied. */
    public int outputEnd() {
      return outputEnd;
    }

    @Override
    public int compareTo(Edit other) {
      return start != other.start ? start - other.start : end - other.end;
    }
  }

  /** Starts with the one edit that every output needs: the file's own map links go. */
  public Edits(byte[] text, Parsed parsed) {
    this.text = text;
    this.tokens = parsed.tokenStarts();
    this.tokenCount = parsed.tokenCount();
    for (int[] comment : parsed.mapComments()) {
      removeLink(comment[0], comment[1]);
    }
  }

  /** A block comment is only emptied: it may part two tokens, or hold a statement's line end. */
  private void removeLink(int start, int end) {
    if (text[start + 1] == '/') {
      replace(start, end);
      return;
    }
    int stop = start + 2;
    // U+2028 and U+2029 end lines too, and start with this byte.
    while (stop < end - 2 && text[stop] != '\n' && text[stop] != (byte) 0xE2) {
      stop++;
    }
    replace(start + 2, stop);
  }

  /** Removes a range, and returns the edit so that it can be given something to put there. */
  public Edit replace(int start, int end) {
    Edit edit = new Edit(start, end);
    edits.add(edit);
    return edit;
  }

  public byte byteAt(int offset) {
    return text[offset];
  }

  /** The offset of the first token at or after {@code offset}. */
  public int tokenFrom(int offset) {
    int index = indexFrom(0, offset);
    return index < tokenCount ? tokens[index] : text.length;
  }

  /** In a module {@code a<!--b} is a comparison, but in the bundle it would start a comment. */
  public void splitHtmlCommentOpeners() {
    for (int i = 0; i < tokenCount; i++) {
      int at = tokens[i];
      if (at + 2 < text.length && text[at] == '!' && text[at + 1] == '-' && text[at + 2] == '-') {
        replace(at, at).before = " ";
      }
    }
  }

  private int indexFrom(int first, int offset) {
    int found = Arrays.binarySearch(tokens, first, tokenCount, offset);
    return found >= 0 ? found : -found - 1;
  }

  /** Appends the edited text. */
  public void apply(ByteBuilder out, @Nullable OffsetMap map) {
    Collections.sort(edits);
    int position = 0;
    int token = 0;
    boolean closed = true;
    for (Edit edit : edits) {
      if (edit.start < position) {
        continue;
      }
      int stop = indexFrom(token, edit.start);
      copy(position, edit.start, token, stop, out, map);
      if (stop > token) {
        closed = text[tokens[stop - 1]] == ';' || text[tokens[stop - 1]] == '{';
      }
      if (edit.separates && !closed) {
        out.add(';');
        closed = true;
      }
      edit.outputStart = out.length();
      if (write(edit, out, map)) {
        closed = out.at(out.length() - 1) == ';';
      }
      edit.outputEnd = out.length();
      applied.add(edit);
      position = edit.end;
      token = indexFrom(stop, position);
    }
    copy(position, text.length, token, tokenCount, out, map);
  }

  /** Where a node that started at {@code offset} starts, in an output that was empty before. */
  public int startInOutput(int offset) {
    int ended = endedBy(offset);
    if (ended < applied.size() && applied.get(ended).start == offset) {
      return applied.get(ended).outputStart;
    }
    return shifted(offset, ended);
  }

  /** Where a node that ended at {@code offset} ends, before any text that was put in there. */
  public int endInOutput(int offset) {
    int ended = endedBy(offset);
    while (ended > 0 && applied.get(ended - 1).start == offset) {
      ended--;
    }
    return shifted(offset, ended);
  }

  private int shifted(int offset, int editsBefore) {
    Edit last = editsBefore == 0 ? null : applied.get(editsBefore - 1);
    return last == null ? offset : last.outputEnd + offset - last.end;
  }

  /** How many of the applied edits end at or before an offset. */
  private int endedBy(int offset) {
    int low = 0;
    int high = applied.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (applied.get(middle).end <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void copy(
      int start, int end, int from, int to, ByteBuilder out, @Nullable OffsetMap map) {
    if (map != null) {
      map.addCopied(tokens, from, to, out.length() - start);
    }
    out.add(text, start, end);
  }

  private boolean write(Edit edit, ByteBuilder out, @Nullable OffsetMap map) {
    if (edit.value == null && edit.before.isEmpty()) {
      return false;
    }
    if (map != null && edit.name != null) {
      map.add(out.length(), edit.start, edit.name);
    } else if (map != null && edit.end > edit.start) {
      map.add(out.length(), edit.start);
    }
    out.add(edit.before);
    if (edit.value != null) {
      // A compact boolean is an operation, !1, which would take in the .name after it.
      boolean word = edit.value.kind == Kind.BOOLEAN;
      Printer.printMarked(
          edit.value, word ? Printer.Style.READABLE : Printer.Style.COMPACT, out, spans);
      out.add(edit.after);
      if (edit.end < text.length && Character.isLetter(text[edit.end] & 0x7F)) {
        out.add(' ');
      }
    }
    return true;
  }
}
