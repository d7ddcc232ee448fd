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
import org.cjsify.graph.EntryPoint;
import org.cjsify.graph.GraphModule;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.task.Workers;
import org.cjsify.unit.StandaloneUnit;
import org.jspecify.annotations.Nullable;

/** A target that compiles each file alone into a folder. One file's failure stops no other. */
final class DirectoryBuilder extends TargetBuilder {
  /** In a watch, the unit that each file's outputs on disk were written from. */
  private Map<String, StandaloneUnit> onDisk = new HashMap<>();

  private final OutDirCompiler compiler;

  DirectoryBuilder(Plan plan, Cache cache) {
    this(plan, cache, new OutDirCompiler(plan, plan.newHandlers()));
  }

  private DirectoryBuilder(Plan plan, Cache cache, OutDirCompiler compiler) {
    super(plan, cache, compiler.handlers, compiler);
    this.compiler = compiler;
  }

  @Override
  void make(Entries from, BuildRun run, BuildResult result) {
    List<EntryPoint> entries = entriesInRoot(from, result);
    List<String> names = result.files.list();
    if (plan.isListing()) {
      if (!result.hasError()) {
        printListing(names, run, result);
      }
      return;
    }
    compiler.findModulePackages(names, run.mode.watches ? staleness.stamps : null);
    Map<String, StandaloneUnit> units = new HashMap<>();
    for (GraphModule module : walk(entries, List.of(), run, result).modules()) {
      units.put(module.name(), (StandaloneUnit) module.unit());
    }
    guard.saveCache(run, result);
    for (String name : names) {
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
    List<String> names = new ArrayList<>();
    for (Path file : from.distinctFiles()) {
      if (handlers.isDeclaration(PathText.of(file))) {
        continue;
      }
      Path inRoot = file.startsWith(plan.root) ? file : RealPaths.inRealFolder(file);
      if (inRoot.startsWith(plan.root)) {
        entries.add(EntryPoint.of(inRoot));
        names.add(PathText.relative(plan.root, inRoot));
      } else {
        String problem = "outside the root, so it has no place in --out-dir; give a higher --root";
        result.diagnostics.add(plan.error(file, problem));
        guard.refusedInputs.add(RealPaths.of(file));
      }
    }
    result.files = new InputNames(names);
    return entries;
  }

  /** For a file that failed, with no unit, an empty output that only holds its place. */
  private List<BuiltFile> outputsOf(String name, @Nullable StandaloneUnit unit) {
    String output = compiler.outputName(name);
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
    List<String> names = result.files.list();
    List<FileWrite> writes = new ArrayList<>();
    for (String name : names) {
      writes.add(reserve(name, units.get(name), run));
    }
    Set<String> rivals = rivals(names);
    Map<String, StandaloneUnit> current = new HashMap<>();
    List<FileWrite> due = new ArrayList<>();
    for (int i = 0; i < writes.size(); i++) {
      String name = names.get(i);
      StandaloneUnit unit = rivals.contains(name) ? null : units.get(name);
      if (unit != null && run.mode.watches && isOnDisk(name, unit)) {
        current.put(name, unit);
      } else if (unit != null) {
        due.add(writes.get(i));
      }
    }
    new Workers().runAll(due);
    for (int i = 0; i < writes.size(); i++) {
      String name = names.get(i);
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
      String first = byOutput.putIfAbsent(compiler.outputName(name), name);
      if (first != null) {
        rivals.add(first);
        rivals.add(name);
      }
    }
    return rivals;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isOnDisk(String name, StandaloneUnit unit) {
    return onDisk.get(name) == unit && Disk.exists(plan.outputPath(compiler.outputName(name)));
  }
}
