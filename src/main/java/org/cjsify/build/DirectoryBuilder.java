package org.cjsify.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.cjsify.cache.Cache;
import org.cjsify.fs.RealPaths;
import org.cjsify.output.Scratch;
import org.cjsify.source.Diagnostic;
import org.cjsify.task.Task;

/** A target that compiles each file alone, on all cores, into a folder. */
final class DirectoryBuilder extends TargetBuilder {
  private final Path folder;
  private final FileCompiler compiler;
  private final Set<Path> inputs = new HashSet<>();

  /** In a watch, the files whose outputs are up to date. */
  private Map<Path, FileJob> done = new HashMap<>();

  DirectoryBuilder(Plan plan, Path folder, Cache cache) {
    super(plan, cache);
    this.folder = folder;
    this.compiler = new FileCompiler(plan, folder, handlers, walker, cache, stamps);
  }

  @Override
  void make(Entries from, BuildRun run, BuildResult result) {
    List<FileJob> jobs = jobs(from, run, result);
    if (plan.isListing()) {
      if (!result.hasError()) {
        result.code = Listings.lines(result.files);
        print(result.code, run, result);
      }
      return;
    }
    reservePlaces(jobs, run);
    runAll(jobs, run.scratch());
    done = new HashMap<>();
    for (FileJob job : jobs) {
      if (job.report(result) && run.mode == BuildRun.Mode.WATCH) {
        done.put(job.file, job);
      }
    }
    compiler.keep(result.files);
    saveCache(run, result);
  }

  private List<FileJob> jobs(Entries from, BuildRun run, BuildResult result) {
    inputs.clear();
    boolean watched = run.mode == BuildRun.Mode.WATCH;
    List<FileJob> jobs = new ArrayList<>();
    for (Path file : from.distinctFiles()) {
      Path inRoot = file.startsWith(plan.root) ? file : RealPaths.inRealFolder(file);
      if (!inRoot.startsWith(plan.root)) {
        String problem = "outside the root, so it has no place in --out-dir; give a higher --root";
        result.diagnostics.add(Diagnostic.error(plan.show(file), problem));
        inputs.add(RealPaths.of(file));
        continue;
      }
      FileJob job = watched ? done.remove(inRoot) : null;
      if (job == null || !job.staysUpToDate()) {
        job = new FileJob(this, compiler, inRoot, folder, watched);
      }
      inputs.add(job.real);
      result.files.add(job.name);
      jobs.add(job);
    }
    return jobs;
  }

  /** Refuses every one of the files that would share an output, so that none wins by luck. */
  private void reservePlaces(List<FileJob> jobs, BuildRun run) {
    Map<Path, FileJob> byOutput = new HashMap<>();
    for (FileJob job : jobs) {
      FileJob rival = byOutput.putIfAbsent(job.output, job);
      if (rival != null) {
        rival.withhold();
      }
      job.reserve(run);
    }
  }

  private static void runAll(List<FileJob> jobs, Scratch scratch) {
    AtomicInteger next = new AtomicInteger();
    int count = Math.min(Runtime.getRuntime().availableProcessors(), jobs.size());
    List<Worker> workers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Worker worker = new Worker(jobs, next, scratch);
      workers.add(worker);
      if (i + 1 < count) {
        worker.start("cjsify-compile");
      } else {
        worker.run();
      }
    }
    Task.joinAll(workers);
  }

  @Override
  boolean hasRead(Path file) {
    return inputs.contains(file);
  }

  private static final class Worker extends Task {
    private final List<FileJob> jobs;
    private final AtomicInteger next;
    private final Scratch scratch;

    Worker(List<FileJob> jobs, AtomicInteger next, Scratch scratch) {
      this.jobs = jobs;
      this.next = next;
      this.scratch = scratch;
    }

    @Override
    protected void work() {
      for (int i = next.getAndIncrement(); i < jobs.size(); i = next.getAndIncrement()) {
        jobs.get(i).run(scratch);
      }
    }
  }
}
