package org.cjsify.unit;

import static java.util.Objects.requireNonNull;

import org.cjsify.builtin.BuiltIns;
import org.cjsify.source.SourceKind;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Minifies a small built-in module on another core, and drops the result. A large file passes
 * through each stage once, and would start each in the interpreter and wait there for the JIT. This
 * has the later stages compiled while the file is still in the earlier ones.
 */
final class Rehearsal extends Task {
  /** A smaller file is done before the JIT is. */
  static final int MIN_BYTES = 2 << 20;

  private static boolean held;
  private final UnitCompiler compiler;

  private Rehearsal(UnitCompiler compiler) {
    this.compiler = compiler;
  }

  /** Starts it, or gives null if this JVM has had one or has no core to spare. */
  static synchronized @Nullable Rehearsal startOnce(UnitCompiler compiler) {
    if (held || Runtime.getRuntime().availableProcessors() == 1) {
      return null;
    }
    held = true;
    Rehearsal rehearsal = new Rehearsal(compiler);
    rehearsal.start("cjsify-rehearsal");
    return rehearsal;
  }

  @Override
  protected void work() {
    String name = requireNonNull(BuiltIns.core("buffer"));
    byte[] bytes = requireNonNull(BuiltIns.read(name));
    compiler.compile(
        new UnitInput(name, bytes, null, true, false, SourceKind.COMMONJS, new NoNeighbours()));
  }

  private static final class NoNeighbours implements UnitInput.Neighbours {
    @Override
    public byte @Nullable [] read(String name) {
      return null;
    }
  }
}
