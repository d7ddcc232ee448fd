package org.cjsify.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cjsify.cache.Cache;
import org.cjsify.fs.Disk;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.graph.DirectoryCompiler;
import org.cjsify.graph.EntryPoint;
import org.cjsify.graph.GraphModule;
import org.cjsify.lang.Handlers;
import org.cjsify.link.LinkOptions;
import org.cjsify.link.StandaloneCompiler;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.task.Workers;
import org.cjsify.unit.StandaloneUnit;
import org.cjsify.unit.UnitInput;
import org.jspecify.annotations.Nullable;

/** A target that compiles each file alone into a folder. One file's failure stops no other. */
final class DirectoryBuilder extends TargetBuilder {
  /** In a watch, the unit that each file's outputs on disk were written from. */
  private Map<String, StandaloneUnit> onDisk = new HashMap<>();

  DirectoryBuilder(Plan plan, Cache cache) {
    super(plan, cache);
  }

  static DirectoryCompiler compiler(Plan plan, Handlers handlers) {
    return new Compiler(plan, handlers);
  }

  @Override
  void make(Entries from, BuildRun run, BuildResult result) {
    List<EntryPoint> entries = entriesInRoot(from, result);
    if (plan.isListing()) {
      if (!result.hasError()) {
        printListing(result.files, run, result);
      }
      return;
    }
    Map<String, StandaloneUnit> units = new HashMap<>();
    for (GraphModule module : walk(entries, List.of(), run, result).modules()) {
      units.put(module.name(), (StandaloneUnit) module.unit());
    }
    guard.saveCache(run, result);
    for (String name : result.files) {
      StandaloneUnit unit = units.get(name);
      result.outputs.addAll(unit == null ? List.of() : outputsOf(name, unit));
    }
    if (run.mode.writes) {
      write(units, run, result);
    }
  }

  /** Also lists their names in {@code result}. */
  private List<EntryPoint> entriesInRoot(Entries from, BuildResult result) {
    guard.refusedInputs.clear();
    List<EntryPoint> entries = new ArrayList<>();
    for (Path file : from.distinctFiles()) {
      Path inRoot = file.startsWith(plan.root) ? file : RealPaths.inRealFolder(file);
      if (inRoot.startsWith(plan.root)) {
        entries.add(EntryPoint.of(inRoot));
        result.files.add(PathText.relative(plan.root, inRoot));
      } else {
        String problem = "outside the root, so it has no place in --out-dir; give a higher --root";
        result.diagnostics.add(plan.error(file, problem));
        guard.refusedInputs.add(RealPaths.of(file));
      }
    }
    return entries;
  }

  private static String outputName(String name, Handlers handlers) {
    return StandaloneCompiler.outputName(name, handlers.forFile(name));
  }

  /** For a file that failed, with no unit, an empty output that only holds its place. */
  private List<BuiltFile> outputsOf(String name, @Nullable StandaloneUnit unit) {
    String output = outputName(name, handlers);
    Rope code = unit == null ? new Rope() : new Rope().add(unit.code());
    BuiltFile script = new BuiltFile(output, code, BuiltFile.Role.SCRIPT);
    Slice map = unit == null ? null : unit.map();
    Path mapFile = map == null ? null : plan.mapFile(plan.outputPath(output));
    if (map == null || mapFile == null) {
      return List.of(script);
    }
    String mapName = plan.outputName(mapFile);
    return List.of(script, new BuiltFile(mapName, new Rope().add(map), BuiltFile.Role.SOURCE_MAP));
  }

  private void write(Map<String, StandaloneUnit> units, BuildRun run, BuildResult result) {
    List<FileWrite> writes = new ArrayList<>();
    for (String name : result.files) {
      writes.add(reserve(name, units.get(name), run));
    }
    Set<String> rivals = rivals(result.files);
    Map<String, StandaloneUnit> current = new HashMap<>();
    List<FileWrite> due = new ArrayList<>();
    for (int i = 0; i < writes.size(); i++) {
      String name = result.files.get(i);
      StandaloneUnit unit = rivals.contains(name) ? null : units.get(name);
      if (unit != null && run.mode.watches && isOnDisk(name, unit)) {
        current.put(name, unit);
      } else if (unit != null) {
        due.add(writes.get(i));
      }
    }
    new Workers().runAll(due);
    for (int i = 0; i < writes.size(); i++) {
      String name = result.files.get(i);
      if (writes.get(i).report(result) && run.mode.watches) {
        current.put(name, Objects.requireNonNull(units.get(name)));
      }
    }
    onDisk = current;
  }

  private FileWrite reserve(String name, @Nullable StandaloneUnit unit, BuildRun run) {
    FileWrite write = new FileWrite(this, run);
    String owner = "the output of " + plan.show(plan.root.resolve(name));
    for (BuiltFile file : outputsOf(name, unit)) {
      if (!write.add(file, owner)) {
        break;
      }
    }
    return write;
  }

  /** The files that would share an output. None is written, so that none wins by luck. */
  private Set<String> rivals(List<String> names) {
    Map<String, String> byOutput = new HashMap<>();
    Set<String> rivals = new HashSet<>();
    for (String name : names) {
      String first = byOutput.putIfAbsent(outputName(name, handlers), name);
      if (first != null) {
        rivals.add(first);
        rivals.add(name);
      }
    }
    return rivals;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isOnDisk(String name, StandaloneUnit unit) {
    return onDisk.get(name) == unit && Disk.exists(plan.outputPath(outputName(name, handlers)));
  }

  /** Compiles each file for its place in the output folder, on which its map depends. */
  private static final class Compiler implements DirectoryCompiler {
    private final Plan plan;
    private final Handlers handlers;
    private final StandaloneCompiler compiler;

    Compiler(Plan plan, Handlers handlers) {
      this.plan = plan;
      this.handlers = handlers;
      this.compiler = new StandaloneCompiler(plan.unitOptions(), handlers.extensions());
    }

    @Override
    public List<String> key() {
      List<String> key = new ArrayList<>(handlers.extensions());
      // Every file's map options follow from its name and those of any one output.
      LinkOptions.MapOptions map = plan.mapOptions(plan.outputPath("a.js"));
      key.add(map == null ? "no map" : map.rootFromMap() + "\n" + map.url());
      return key;
    }

    @Override
    public StandaloneUnit compile(UnitInput input) {
      Path output = plan.outputPath(outputName(input.name(), handlers));
      return compiler.compile(input, plan.mapOptions(output));
    }
  }
}
