package org.cjsify.js.print;

import java.util.Arrays;
import org.cjsify.js.ast.Node;

/**
 * Where the nodes that are marked here end up in printed text, without any parentheses round them.
 */
public final class Spans {
  private static final int NOT_PRINTED = -1;

  private int[] starts = new int[64];
  private int[] ends = new int[64];

  /** The marks in the order in which their nodes ended. */
  private int[] closed = new int[64];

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

  void record(Node node, int start, int end) {
    if (closedCount == closed.length) {
      closed = Arrays.copyOf(closed, 2 * closedCount);
    }
    closed[closedCount++] = node.mark;
    starts[node.mark] = start;
    ends[node.mark] = end;
  }

  /** The text was cut back to this length. */
  void truncate(int length) {
    for (int i = closedCount - 1; i >= 0 && ends[closed[i]] > length; i--) {
      ends[closed[i]] = length;
    }
  }
}
