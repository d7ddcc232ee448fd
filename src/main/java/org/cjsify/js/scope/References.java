package org.cjsify.js.scope;

import java.util.Arrays;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;

/**
 * Every use of a name, in source order, each linked to the previous unclaimed use of that name. A
 * closing scope claims the uses made since it opened, so no use ever searches the scopes round it.
 */
final class References {
  static final int NONE = -1;

  /** Few files have more than one use of a name in this many bytes. */
  private static final int BYTES_PER_USE = 24;

  private Expr.Identifier[] identifiers;
  private int[] previous;

  /** The serial of the scope round the innermost {@code with}, doubled, plus 1 for a write. */
  private int[] circumstances;

  private int size;

  References(int sourceBytes) {
    int capacity = Math.min(sourceBytes / BYTES_PER_USE, 1 << 19) + 8;
    identifiers = new Expr.Identifier[capacity];
    previous = new int[capacity];
    circumstances = new int[capacity];
  }

  int size() {
    return size;
  }

  void add(Symbol symbol, Expr.Identifier identifier, boolean writes, int withSerial) {
    if (size == previous.length) {
      grow();
    }
    identifiers[size] = identifier;
    previous[size] = symbol.lastReference;
    circumstances[size] = withSerial * 2 + (writes ? 1 : 0);
    symbol.lastReference = size++;
  }

  private void grow() {
    // Arrays.copyOf would make the array by reflection.
    Expr.Identifier[] larger = new Expr.Identifier[size * 2];
    System.arraycopy(identifiers, 0, larger, 0, size);
    identifiers = larger;
    previous = Arrays.copyOf(previous, larger.length);
    circumstances = Arrays.copyOf(circumstances, larger.length);
  }

  /**
   * Gives {@code binding}, of the scope numbered {@code serial}, the uses from {@code last} back to
   * {@code first}. Returns the latest use that is left.
   */
  int claim(int last, int first, Binding binding, int serial) {
    int at = last;
    for (; at >= first; at = previous[at]) {
      identifiers[at].binding = binding;
      binding.assigned |= (circumstances[at] & 1) != 0;
      binding.pinned |= circumstances[at] >> 1 >= serial;
    }
    return at;
  }

  /** The start offsets of the uses from {@code last} back, rising. */
  int[] starts(int last) {
    int count = 0;
    for (int at = last; at != NONE; at = previous[at]) {
      count++;
    }
    int[] starts = new int[count];
    for (int at = last; at != NONE; at = previous[at]) {
      starts[--count] = identifiers[at].start;
    }
    return starts;
  }
}
