package org.cjsify.link.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.ModuleGraph;
import org.cjsify.link.bind.Variable;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.link.chunk.Layout;
import org.cjsify.link.select.Selection;
import org.cjsify.link.splice.SplicedScript;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/**
 * Writes the files of a layout, and holds what they share: the helpers, and where each variable
 * lives.
 */
public final class Bundle {
  /**
   * One chunk, written.
   *
   * @param imports the chunks that it imports
   */
  public record Written(Chunk chunk, SplicedScript script, List<Chunk> imports) {}

  final Layout layout;
  final Selection selection;
  final ModuleGraph graph;
  final LinkOptions options;

  /**
   * Whether its one entry takes the host's own {@code module}, so that cycles through the host
   * work.
   */
  final boolean inPlace;

  /** The flags of all the units that are kept. */
  private int flags;

  private boolean anyRequireInEs;
  private final Map<Chunk, TopScope> scopes = new LinkedHashMap<>();
  private final Map<Variable, TopScope> glueHomes = new HashMap<>();

  /** The variables of isolated modules that an ES-module file exports through copies. */
  final Set<Variable> mirrored = new HashSet<>();

  private @Nullable ChunkPaths paths;
  private @Nullable Set<LinkedModule> imported;

  public Bundle(Layout layout, LinkOptions options, boolean inPlace) {
    this.layout = layout;
    this.selection = layout.selection;
    this.graph = selection.graph;
    this.options = options;
    this.inPlace = inPlace;
    for (Chunk chunk : layout.chunks) {
      for (LinkedModule module : chunk.modules) {
        flags |= module.unit.flags();
        anyRequireInEs |= module.isEs() && selection.of(module).callsRequire;
      }
    }
    for (Chunk chunk : layout.chunks) {
      scopes.put(chunk, new TopScope(this, chunk));
    }
  }

  /** Writes a layout that is not split. */
  public SplicedScript writeSingle() {
    TopScope scope = scopeOf(layout.chunks.get(0));
    Outline outline =
        options.esm() ? EsmFormat.outlines(this).get(scope) : UmdFormat.outline(scope);
    return write(scope, requireNonNull(outline));
  }

  /** Writes a split layout. A chunk for helpers is left out if none is used. */
  public List<Written> writeSplit(ChunkPaths chunkPaths) {
    paths = chunkPaths;
    List<Written> all = new ArrayList<>();
    for (Map.Entry<TopScope, Outline> each : EsmFormat.outlines(this).entrySet()) {
      Chunk chunk = each.getKey().chunk;
      if (chunk.kind != Chunk.Kind.RUNTIME || !each.getKey().helpers.isEmpty()) {
        all.add(
            new Written(
                chunk, write(each.getKey(), each.getValue()), each.getKey().importedChunks));
      }
    }
    return all;
  }

  private SplicedScript write(TopScope scope, Outline outline) {
    scope.names.assign(options.minify());
    return Script.of(outline);
  }

  ChunkPaths paths() {
    return requireNonNull(paths);
  }

  Collection<TopScope> scopes() {
    return scopes.values();
  }

  TopScope scopeOf(Chunk chunk) {
    return requireNonNull(scopes.get(chunk));
  }

  /** Whether a module is imported, or runs as an entry. Others are only ever required. */
  boolean isImported(LinkedModule module) {
    if (imported == null) {
      imported = new HashSet<>(graph.entries);
      imported.addAll(graph.includes);
      for (Chunk chunk : layout.chunks) {
        for (LinkedModule importer : chunk.modules) {
          imported.addAll(importer.imports);
          imported.addAll(selection.of(importer).dynamicImports);
        }
      }
    }
    return imported.contains(module);
  }

  boolean anyUnit(int flag) {
    return (flags & flag) != 0;
  }

  /** Whether modules may use more of the loader than calls of {@code require} and their exports. */
  boolean needsFullLoader() {
    int inspecting =
        ScriptUnit.INSPECTS_MODULES
            | ScriptUnit.REQUIRES_BY_NAME
            | ScriptUnit.COMPUTED_REQUIRE
            | ScriptUnit.COMPUTED_IMPORT;
    return !options.minify() || anyUnit(inspecting) || anyRequireInEs || inPlace;
  }

  /**
   * A helper as {@code user} has it. Most are copied into each file that uses them, so that one
   * file's new need changes no other file's bytes.
   */
  Variable helper(Helper helper, TopScope user) {
    int shared = layout.chunks.size() > 1 ? Helper.SHARED.indexOf(helper) : -1;
    TopScope home =
        shared < 0
            ? user
            : scopeOf(layout.chunks.get(layout.chunks.size() - Chunk.RUNTIME_COUNT + shared));
    Variable variable = home.helpers.get(helper);
    if (variable == null) {
      variable = glue(helper.hint(), home);
      home.helpers.put(helper, variable);
    }
    return variable;
  }

  /** A new variable that {@code home} declares. */
  Variable glue(String hint, TopScope home) {
    Variable variable = graph.glue(hint);
    glueHomes.put(variable, home);
    return variable;
  }

  /** The file that declares a variable; null for a native import, which each file makes itself. */
  @Nullable TopScope homeOf(Variable variable) {
    if (variable.owner == null) {
      return glueHomes.get(variable);
    }
    return variable.role == Variable.Role.NATIVE ? null : scopeOf(layout.homeOf(variable.owner));
  }
}
