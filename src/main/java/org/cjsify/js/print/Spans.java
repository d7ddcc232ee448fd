package org.cjsify.js.print;

import java.util.Arrays;
import org.cjsify.js.ast.Node;

/**
 * Where the nodes that are marked here end up in printed text, without any parentheses round them.
 */
public final class Spans {
  private static final int NOT_PRINTED = -1;

  private int[] starts = new int[16];
  private int[] ends = new int[16];

  /** The marks in the order in which their nodes ended. */
  private int[] closed = new int[16];

  private int count;
  private int closedCount;

  public void mark(Node node) {
    if (node.mark != 0) {
      return;
    }
    if (++count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    node.mark = count;
    starts[count] = NOT_PRINTED;
  }

  public boolean isPrinted(Node node) {
    return starts[node.mark] != NOT_PRINTED;
  }

  public int start(Node node) {
    return starts[node.mark];
  }

  public int end(Node node) {
    return ends[node.mark];
  }

  /** Spans with the same marks, for a text that is printed apart and then appended. */
  Spans fork() {
    Spans fork = new Spans();
    fork.starts = new int[starts.length];
    fork.ends = new int[ends.length];
    return fork;
  }

  /** Takes over what a fork recorded, whose text was appended at {@code shift}. */
  void addAll(Spans fork, int shift) {
    for (int i = 0; i < fork.closedCount; i++) {
      int mark = fork.closed[i];
      record(mark, fork.starts[mark] + shift, fork.ends[mark] + shift);
    }
  }

  void record(int mark, int start, int end) {
    if (closedCount == closed.length) {
      closed = Arrays.copyOf(closed, 2 * closedCount);
    }
    closed[closedCount++] = mark;
    starts[mark] = start;
    ends[mark] = end;
  }

  /** The text was cut back to this length. */
  void truncate(int length) {
    for (int i = closedCount - 1; i >= 0 && ends[closed[i]] > length; i--) {
      ends[closed[i]] = length;
    }
  }
}
