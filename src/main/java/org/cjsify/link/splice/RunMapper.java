package org.cjsify.link.splice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.MapSplicer;
import org.cjsify.task.Task;

/** Maps the runs that have no mappings yet. They are independent, so threads share them. */
final class RunMapper extends Task {
  /** Below this many bytes of text each, more threads take longer to start than they save. */
  private static final int WORTH_A_THREAD = 1 << 18;

  private final List<Run> runs;
  private final AtomicInteger next;

  private RunMapper(List<Run> runs, AtomicInteger next) {
    this.runs = runs;
    this.next = next;
  }

  static void mapAll(List<Run> all) {
    List<Run> runs = new ArrayList<>();
    long bytes = 0;
    for (Run run : all) {
      if (run.copies != null && run.map == null && run.module.script().map() != null) {
        runs.add(run);
        bytes += run.text.length;
      }
    }
    long threads = Math.min(bytes / WORTH_A_THREAD, Runtime.getRuntime().availableProcessors());
    AtomicInteger next = new AtomicInteger();
    List<RunMapper> mappers = new ArrayList<>(List.of(new RunMapper(runs, next)));
    while (mappers.size() < threads) {
      mappers.add(new RunMapper(runs, next));
      mappers.get(mappers.size() - 1).start("cjsify-map");
    }
    mappers.get(0).run();
    Task.joinAll(mappers);
  }

  @Override
  protected void work() {
    MapSplicer splicer = null;
    for (int i = next.getAndIncrement(); i < runs.size(); i = next.getAndIncrement()) {
      Run run = runs.get(i);
      MapChunk chunk = requireNonNull(run.module.script().map());
      splicer = splicer == null ? new MapSplicer() : splicer;
      run.map = splicer.splice(chunk, run.text, requireNonNull(run.copies).get());
    }
  }
}
