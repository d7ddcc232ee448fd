package org.cjsify.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.fs.Disk;
import org.cjsify.graph.DirectoryCompiler;
import org.cjsify.lang.Handlers;
import org.cjsify.link.StandaloneCompiler;
import org.cjsify.link.splice.MapOptions;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.unit.StandaloneUnit;
import org.cjsify.unit.UnitInput;
import org.cjsify.watch.Stamps;
import org.jspecify.annotations.Nullable;

/**
 * Compiles each file for its place in the output folder, which decides its map and module system.
 */
final class OutDirCompiler implements DirectoryCompiler {
  private static final String MANIFEST = "package.json";

  final Handlers handlers;

  private final Plan plan;
  private final StandaloneCompiler compiler;

  /** Written between walks, and only read during them. */
  private final Set<String> forModulePackages = new HashSet<>();

  OutDirCompiler(Plan plan, Handlers handlers) {
    this.plan = plan;
    this.handlers = handlers;
    this.compiler = new StandaloneCompiler(plan.unitOptions(), handlers.extensions());
  }

  String outputName(String name) {
    return StandaloneCompiler.outputName(name, handlers.forFile(name));
  }

  /** Readies a build of these files. In a watch, notes in {@code stamps} what that reads. */
  void findModulePackages(List<String> names, @Nullable Stamps stamps) {
    Manifests manifests = new Manifests(names, stamps);
    forModulePackages.clear();
    for (String name : names) {
      String output = outputName(name);
      if (handlers.forFile(name) != null
          && output.endsWith(".js")
          && manifests.isTypeModule(plan.outputPath(output).getParent())) {
        forModulePackages.add(name);
      }
    }
  }

  @Override
  public boolean isForModulePackage(String name) {
    return forModulePackages.contains(name);
  }

  @Override
  public List<String> key() {
    List<String> key = new ArrayList<>(handlers.extensions());
    // Every file's map options follow from its name and those of any one output.
    MapOptions.addKey(plan.mapOptions(plan.outputPath("a.js")), key);
    return key;
  }

  @Override
  public StandaloneUnit compile(UnitInput input) {
    Path output = plan.outputPath(outputName(input.name()));
    return compiler.compile(input, isForModulePackage(input.name()), plan.mapOptions(output));
  }

  /**
   * The {@code package.json} files above the outputs, as they will be once the build has written.
   */
  private final class Manifests {
    private final Set<String> built;
    private final @Nullable Stamps stamps;
    private final Map<Path, Boolean> byFolder = new HashMap<>();

    Manifests(List<String> built, @Nullable Stamps stamps) {
      this.built = new HashSet<>(built);
      this.stamps = stamps;
    }

    boolean isTypeModule(@Nullable Path folder) {
      if (folder == null || folder.endsWith("node_modules")) {
        return false;
      }
      Boolean known = byFolder.get(folder);
      if (known == null) {
        String name = plan.outputName(folder.resolve(MANIFEST));
        Path file = built.contains(name) ? plan.root.resolve(name) : folder.resolve(MANIFEST);
        if (stamps != null) {
          stamps.take(file);
        }
        known = Disk.isFile(file) ? saysModule(file) : isTypeModule(folder.getParent());
        byFolder.put(folder, known);
      }
      return known;
    }

    /** One that cannot be read says nothing: Node will report it, and it may not be the user's. */
    private boolean saysModule(Path file) {
      try {
        Source source = Source.decode(MANIFEST, Disk.read(file));
        Map<String, Object> fields = Json.object(Json.parse(source, Set.of("type")));
        return fields != null && "module".equals(fields.get("type"));
      } catch (IOException | SourceException e) {
        return false;
      }
    }
  }
}
