package org.cjsify.lang.node;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A build's Node process, which starts on first need. Any thread may use it. */
public final class NodeHost {
  /** JavaScript of the product's own to run in Node. */
  public interface Script {
    /** What tells it from other scripts. */
    String name();

    /** An expression for a function that takes one JSON value and returns JSON text. */
    byte[] text() throws IOException;
  }

  private final String command;
  private final Path cwd;
  private @Nullable NodeProcess process;

  /** Why Node did not start. It is not tried again in the same build. */
  private @Nullable IOException failure;

  /** A host that will run {@code command} in {@code cwd}, where handlers are resolved from. */
  public NodeHost(String command, Path cwd) {
    this.command = command;
    this.cwd = cwd.toAbsolutePath();
  }

  Path cwd() {
    return cwd;
  }

  /** Calls a script's function with some JSON. It throws if there is no working Node. */
  public byte[] run(Script script, byte[] argument) throws IOException {
    return process().run(script, argument);
  }

  synchronized NodeProcess process() throws IOException {
    if (failure != null) {
      throw failure;
    }
    if (process == null) {
      try {
        process = NodeProcess.start(command, cwd);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
    return process;
  }

  /** Ends the process. The next use starts a new one, which loads handlers afresh. */
  public synchronized void stop() {
    if (process != null) {
      process.stop();
    }
    process = null;
    failure = null;
  }
}
