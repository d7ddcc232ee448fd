package org.cjsify.js.scope;

import org.cjsify.source.StringIndex;
import org.jspecify.annotations.Nullable;

/** The {@link Symbol} of each name in a file, in the order of their appearance. */
final class Symbols {
  /** Null until the file names {@code arguments}. */
  @Nullable Symbol arguments;

  private final StringIndex index = new StringIndex();
  private Symbol[] all = new Symbol[32];
  private int count;

  /** The name's symbol, which is added if it is new. */
  Symbol get(String name) {
    int number = index.add(name);
    return number < count ? all[number] : add(name);
  }

  private Symbol add(String name) {
    if (count == all.length) {
      Symbol[] larger = new Symbol[count * 4];
      System.arraycopy(all, 0, larger, 0, count);
      all = larger;
    }
    Symbol symbol = new Symbol(name);
    all[count++] = symbol;
    if (name.equals("arguments")) {
      arguments = symbol;
    }
    return symbol;
  }

  @Nullable Symbol find(String name) {
    int number = index.find(name);
    return number < 0 ? null : all[number];
  }

  int count() {
    return count;
  }

  Symbol at(int number) {
    return all[number];
  }
}
