package org.cjsify.output;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/** Outputs that belong together, such as a bundle and its map: all are replaced, or none is. */
public final class OutputGroup {
  /** Below this, a thread takes longer to start than the file takes to write. */
  private static final long WORTH_A_THREAD = 1 << 18;

  private final List<OutputFile> files;
  private final Scratch scratch;

  /** The first file is replaced last, so that whoever sees a new bundle finds its new map. */
  public OutputGroup(List<OutputFile> files, Scratch scratch) {
    this.files = files;
    this.scratch = scratch;
  }

  /** Writes every file beside its place, the large ones at the same time. */
  public void stage() throws OutputException {
    List<Staging> stagings = new ArrayList<>();
    for (int i = files.size() - 1; i >= 0; i--) {
      Staging staging = new Staging(files.get(i), scratch);
      stagings.add(staging);
      if (i > 0 && files.get(i).length() >= WORTH_A_THREAD) {
        staging.start("cjsify-write");
      } else {
        staging.run();
      }
    }
    OutputException failure = null;
    for (Staging staging : stagings) {
      staging.join();
      failure = staging.failure == null ? failure : staging.failure;
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Puts the staged files in their places, once those that can still fail have been written. */
  public void commit() throws OutputException {
    for (OutputFile file : files) {
      file.stream();
    }
    for (int i = files.size() - 1; i >= 0; i--) {
      files.get(i).commit(scratch);
    }
  }

  private static final class Staging extends Task {
    private final OutputFile file;
    private final Scratch scratch;
    @Nullable OutputException failure;

    Staging(OutputFile file, Scratch scratch) {
      this.file = file;
      this.scratch = scratch;
    }

    @Override
    protected void work() {
      try {
        file.stage(scratch);
      } catch (OutputException e) {
        failure = e;
      }
    }
  }
}
