package org.cjsify.build;

import java.util.function.Consumer;

/** Counts the files of a slow build as they are compiled. How many there are is not yet known. */
final class Progress implements Consumer<String> {
  private static final int NAME_WIDTH = 48;

  private final Consumer<String> listener;
  private int count;

  Progress(Consumer<String> listener) {
    this.listener = listener;
  }

  @Override
  public synchronized void accept(String name) {
    // A line that wraps cannot be overwritten.
    int cut = name.length() - NAME_WIDTH;
    String shown = cut > 0 ? "..." + name.substring(cut + 3) : name;
    listener.accept(
        "Closure Compiler, file " + ++count + ": " + shown.replaceAll("\\p{Cntrl}", "?"));
  }

  /** Clears the line. */
  synchronized void finish() {
    if (count > 0) {
      listener.accept("");
    }
  }
}
