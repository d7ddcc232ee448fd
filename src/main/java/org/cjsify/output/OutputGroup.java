package org.cjsify.output;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/** Outputs that belong together, such as a bundle and its map: all are replaced, or none is. */
public final class OutputGroup {
  /** Below this, a thread takes longer to start than the file takes to write. */
  private static final long WORTH_A_THREAD = 1 << 18;

  private final List<Staging> stagings = new ArrayList<>();
  private final Scratch scratch;

  public OutputGroup(Scratch scratch) {
    this.scratch = scratch;
  }

  /** The first file is replaced last, so that whoever sees a new bundle finds its new map. */
  public void add(OutputFile file, BuiltFile content) {
    stagings.add(0, new Staging(file, content));
  }

  /** The files, in the order in which they were added. */
  public List<OutputFile> files() {
    List<OutputFile> files = new ArrayList<>();
    for (Staging staging : stagings) {
      files.add(0, staging.file);
    }
    return files;
  }

  /** Writes every file beside its place, the large ones at the same time. */
  public void stage() throws OutputException {
    for (int i = stagings.size() - 1; i >= 0; i--) {
      Staging staging = stagings.get(i);
      if (i > 0 && staging.content.content().length() >= WORTH_A_THREAD) {
        staging.start("cjsify-write");
      } else {
        staging.run();
      }
    }
    Task.joinAll(stagings);
    for (int i = stagings.size() - 1; i >= 0; i--) {
      OutputException failure = stagings.get(i).failure;
      if (failure != null) {
        throw failure;
      }
    }
  }

  /** Puts the staged files in their places, once those that can still fail have been written. */
  public void commit() throws OutputException {
    for (int i = stagings.size() - 1; i >= 0; i--) {
      stagings.get(i).file.stream(stagings.get(i).content);
    }
    for (Staging staging : stagings) {
      staging.file.commit(scratch);
    }
  }

  private final class Staging extends Task {
    final OutputFile file;
    final BuiltFile content;
    @Nullable OutputException failure;

    Staging(OutputFile file, BuiltFile content) {
      this.file = file;
      this.content = content;
    }

    @Override
    protected void work() {
      try {
        file.stage(content, scratch);
      } catch (OutputException e) {
        failure = e;
      }
    }
  }
}
