package org.cjsify.link.select;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/** What a bundle keeps of one module. */
public final class Kept {
  /** Fills the hole of a branch that can never run. */
  public static final Reference DEAD = Reference.literal("0");

  public final LinkedModule module;
  public final boolean[] liveParts;

  /** What fills each hole of a live part that names a symbol; null where another hole serves. */
  public final @Nullable Reference[] fillings;

  /** What its live parts, and any use of all its exports, refer to. */
  public final List<Reference> uses = new ArrayList<>();

  /** The modules that it may load with {@code require}. */
  public final List<LinkedModule> requires = new ArrayList<>();

  /** The requests for those of Node's globals, and of the ES5 libraries, that it needs. */
  public final List<Integer> suppliers = new ArrayList<>();

  public final List<LinkedModule> dynamicImports = new ArrayList<>();

  /** Its exports by name, if anything uses all of them. */
  public Map<String, Reference> exports = Map.of();

  /** The objects whose keys are among those exports too. */
  public List<Reference> openStars = List.of();

  /**
   * Whether it is loaded with {@code require}, or is CommonJS, and so has a place in the loader.
   */
  public boolean defined;

  /** Whether its code has its own {@code require}. */
  public boolean callsRequire;

  /** Whether it uses a variable that the bundle supplies, such as {@code import.meta}. */
  public boolean usesSupplied;

  /** For JSON, the keys that are read; null if the whole value is used. */
  public @Nullable Set<String> keys;

  /** Whether a live part has an effect. */
  boolean hasEffect;

  /** False if it only passes names on, and its package says that it need not run for that. */
  boolean runs;

  boolean exportsUsed;

  /** Whether its {@code require} may be called with any of its requests. */
  public boolean callsAll;

  /** Whether each part is kept for what it declares, and not just for its effects. */
  final boolean[] usedParts;

  /** What a read of each symbol gives, once that is among its {@link #uses}. */
  final @Nullable Reference[] reads;

  Kept(LinkedModule module) {
    this.module = module;
    liveParts = new boolean[module.parts.count];
    usedParts = new boolean[module.parts.count];
    fillings = new Reference[module.holes.count];
    reads = new Reference[module.symbols.size()];
    keys = module.unit.has(ScriptUnit.JSON) ? new HashSet<>() : null;
    defined = module.kind == LinkedModule.Kind.COMMONJS && !module.unit.has(ScriptUnit.SCRIPT);
  }
}
