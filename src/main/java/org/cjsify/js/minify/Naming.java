package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.jspecify.annotations.Nullable;

/**
 * Gives out names, from the outermost region inward. A region may reuse any outer name that it does
 * not need, so most functions start again from the first name, and read alike to a compressor.
 */
final class Naming {
  /** How many names have one character. */
  private static final int SHORTEST = 54;

  /** The top level skips the first names, so that the first parameters always get the same ones. */
  private static final int LEFT_TO_FUNCTIONS = 4;

  /** A function or block. */
  static final class Region {
    private final @Nullable Region parent;

    /** Where its part of {@link #mentioned} starts. */
    private final int firstMention;

    private @Nullable List<Variable> declared;

    /** The variables that are mentioned here or further in, and that it does not declare. */
    private Variable[] needed = NONE;

    private Region(@Nullable Region parent, int firstMention) {
      this.parent = parent;
      this.firstMention = firstMention;
    }
  }

  private static final class Variable implements Comparable<Variable> {
    final Binding binding;

    /** The last region to note a mention of it, which need not note another. */
    @Nullable Region notedBy;

    /** The last region that was found to need it. */
    @Nullable Region neededBy;

    @Nullable Region home;
    int mentions;
    int name = -1;

    Variable(Binding binding) {
      this.binding = binding;
    }

    @Override
    public int compareTo(Variable other) {
      return Integer.compare(other.mentions, mentions);
    }
  }

  private static final Variable[] NONE = {};

  private final List<Region> regions = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Set<String> reserved = new HashSet<>();

  /** The mentions in the open regions. A region that closes leaves only those that it needs. */
  private Variable[] mentioned = new Variable[64];

  private int mentionCount;

  Region open(@Nullable Region parent) {
    Region region = new Region(parent, mentionCount);
    regions.add(region);
    return region;
  }

  /** Ends the innermost region. */
  void close(Region region) {
    if (region.declared == null) {
      return;
    }
    Variable[] all = mentioned;
    int kept = region.firstMention;
    for (int i = kept; i < mentionCount; i++) {
      Variable variable = all[i];
      if (variable.home != region && variable.neededBy != region) {
        variable.neededBy = region;
        all[kept++] = variable;
      }
    }
    mentionCount = kept;
    region.needed = new Variable[kept - region.firstMention];
    System.arraycopy(all, region.firstMention, region.needed, 0, region.needed.length);
  }

  void reserve(String name) {
    reserved.add(name);
  }

  void use(Binding binding, Region place) {
    if (binding.symbol < 0) {
      mention(binding, place);
      binding.uses++;
    }
  }

  /** A {@code var} passes through the blocks between its {@code place} and its {@code home}. */
  void declare(Binding binding, Region home, Region place) {
    if (binding.symbol >= 0) {
      return;
    }
    Variable variable = mention(binding, place);
    if (variable.home == null && !binding.pinned) {
      variable.home = home;
      if (home.declared == null) {
        home.declared = new ArrayList<>(4);
      }
      home.declared.add(variable);
    }
  }

  private Variable mention(Binding binding, Region place) {
    if (binding.slot < 0) {
      binding.slot = variables.size();
      binding.uses = 0;
      variables.add(new Variable(binding));
    }
    Variable variable = variables.get(binding.slot);
    if (variable.notedBy != place) {
      variable.notedBy = place;
      if (mentionCount == mentioned.length) {
        mentioned = Arrays.copyOf(mentioned, 2 * mentionCount);
      }
      mentioned[mentionCount++] = variable;
    }
    variable.mentions++;
    return variable;
  }

  void assign() {
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      if (variable.home == null) {
        reserved.add(variable.binding.printedName);
      }
    }
    ShortNames names = new ShortNames(reserved);
    int[] blockedIn = new int[variables.size() + LEFT_TO_FUNCTIONS];
    for (int i = 0; i < regions.size(); i++) {
      assign(regions.get(i), names, blockedIn, i + 1);
    }
  }

  /**
   * A name is blocked if its entry in {@code blockedIn} is {@code stamp}, so none needs clearing.
   */
  private static void assign(Region region, ShortNames names, int[] blockedIn, int stamp) {
    if (region.declared == null) {
      return;
    }
    int renamed = 0;
    for (Variable variable : region.needed) {
      renamed += variable.home == null ? 0 : 1;
      if (variable.name >= 0) {
        blockedIn[variable.name] = stamp;
      }
    }
    int next = region.parent == null ? LEFT_TO_FUNCTIONS : 0;
    List<Variable> ordered = inOrderOfClaim(region.declared, SHORTEST - next - renamed);
    for (int i = 0; i < ordered.size(); i++) {
      Variable variable = ordered.get(i);
      while (blockedIn[next] == stamp) {
        next++;
      }
      variable.name = next++;
      variable.binding.printedName = names.get(variable.name);
    }
  }

  /** Order of declaration compresses best; frequency only decides who gets one character. */
  private static List<Variable> inOrderOfClaim(List<Variable> declared, int shortest) {
    if (declared.size() <= shortest || shortest <= 0) {
      return declared;
    }
    List<Variable> byUse = new ArrayList<>(declared);
    Collections.sort(byUse);
    int threshold = byUse.get(shortest).mentions;
    List<Variable> ordered = new ArrayList<>(declared.size());
    List<Variable> rare = new ArrayList<>();
    for (Variable variable : declared) {
      (variable.mentions > threshold ? ordered : rare).add(variable);
    }
    ordered.addAll(rare);
    return ordered;
  }
}
