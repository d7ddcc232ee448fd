package org.cjsify.js.minify;

import java.util.ArrayList;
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
    private final List<Variable> declared = new ArrayList<>();

    /** The outer variables that are used here or further in. */
    private final List<Variable> needed = new ArrayList<>();

    private @Nullable Variable lastNeeded;

    private Region(@Nullable Region parent) {
      this.parent = parent;
    }
  }

  private record Place(Region region, @Nullable Place earlier) {}

  private static final class Variable implements Comparable<Variable> {
    final Binding binding;

    /** The regions that mention it, latest first and without immediate repeats. */
    @Nullable Place places;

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

  private final List<Region> regions = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Set<String> reserved = new HashSet<>();

  Region open(@Nullable Region parent) {
    Region region = new Region(parent);
    regions.add(region);
    return region;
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
    if (variable.places == null || variable.places.region != place) {
      variable.places = new Place(place, variable.places);
    }
    variable.mentions++;
    return variable;
  }

  void assign() {
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      if (variable.home == null) {
        reserved.add(variable.binding.printedName);
      } else {
        markNeeded(variable);
      }
    }
    ShortNames names = new ShortNames(reserved);
    int[] blockedIn = new int[variables.size() + LEFT_TO_FUNCTIONS];
    for (int i = 0; i < regions.size(); i++) {
      if (!regions.get(i).declared.isEmpty()) {
        assign(regions.get(i), names, blockedIn, i + 1);
      }
    }
  }

  private static void markNeeded(Variable variable) {
    for (Place place = variable.places; place != null; place = place.earlier) {
      Region region = place.region;
      while (region != null && region != variable.home && region.lastNeeded != variable) {
        region.needed.add(variable);
        region.lastNeeded = variable;
        region = region.parent;
      }
    }
  }

  /**
   * A name is blocked if its entry in {@code blockedIn} is {@code stamp}, so none needs clearing.
   */
  private static void assign(Region region, ShortNames names, int[] blockedIn, int stamp) {
    for (int i = 0; i < region.needed.size(); i++) {
      int name = region.needed.get(i).name;
      if (name >= 0) {
        blockedIn[name] = stamp;
      }
    }
    int next = region.parent == null ? LEFT_TO_FUNCTIONS : 0;
    for (Variable variable : inOrderOfClaim(region, SHORTEST - next - region.needed.size())) {
      while (blockedIn[next] == stamp) {
        next++;
      }
      variable.name = next++;
      variable.binding.printedName = names.get(variable.name);
    }
  }

  /** Order of declaration compresses best; frequency only decides who gets one character. */
  private static List<Variable> inOrderOfClaim(Region region, int shortest) {
    List<Variable> declared = region.declared;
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
