package org.cjsify.task;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Work that gives a result, and that may recurse more deeply than its caller's stack allows. */
public abstract class DeepCall<T> extends Task {
  private @Nullable T result;

  protected abstract T compute();

  @Override
  protected final void work() {
    result = compute();
  }

  /** Runs it on a thread of this name, and waits. */
  public final T get(String name) {
    start(name);
    join();
    return requireNonNull(result);
  }
}
