package org.cjsify.link.chunk;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.link.bind.LinkedModule;
import org.jspecify.annotations.Nullable;

/** One file of scripts. */
public final class Chunk {
  /** Why a file exists. */
  public enum Kind {
    /** It runs entries, and exports what the last one does. */
    ENTRY,
    /** It runs the target of an {@code import()}, and exports what that does. */
    DYNAMIC,
    /** It holds modules that several others need, and runs none of them until it is asked to. */
    SHARED,
    /** It holds a helper function of which the others must share one copy. */
    RUNTIME
  }

  /** How many such helpers there are. Their chunks are the last of a layout that has several. */
  public static final int RUNTIME_COUNT = 3;

  public final Kind kind;

  /** The modules that it runs when it is loaded, in order. */
  public final List<LinkedModule> roots;

  /** The modules whose code it holds, each after those that it imports. */
  public final List<LinkedModule> modules = new ArrayList<>();

  /** For a file that has roots, every other that holds a module which they need. */
  public final List<Chunk> imports = new ArrayList<>();

  /** For the file of an {@code import()}, the files with roots that may load it. */
  public final Set<Chunk> importers = new LinkedHashSet<>();

  /**
   * What it does when it is loaded, in order. A lazy module is asked to run; any other has its
   * statements here.
   */
  public final List<LinkedModule> steps = new ArrayList<>();

  Chunk(Kind kind, List<LinkedModule> roots) {
    this.kind = kind;
    this.roots = roots;
  }

  /** The module whose exports it has, if any. */
  public @Nullable LinkedModule exporter() {
    return roots.isEmpty() ? null : roots.get(roots.size() - 1);
  }
}
