package org.cjsify.link.select;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.ModuleGraph;
import org.cjsify.unit.ScriptUnit;

/** The cycles of imports and requires, by Tarjan's algorithm. */
public final class Cycles {
  private final int[] number;
  private final int[] low;

  /** One more than the index of the first module entered of each module's cycle. */
  private final int[] component;

  private final BitSet cyclic = new BitSet();
  private final BitSet leadsToCycle = new BitSet();
  private final BitSet leadsToAwait = new BitSet();

  /** The components in which one module requires another. */
  private final BitSet required = new BitSet();

  private final List<LinkedModule> stack = new ArrayList<>();
  private int count;

  Cycles(ModuleGraph graph) {
    number = new int[graph.modules.size()];
    low = new int[number.length];
    component = new int[number.length];
    for (LinkedModule module : graph.modules) {
      // A cycle matters only if an ES module is in it.
      if (module.isEs() && number[module.index] == 0) {
        visit(module);
      }
    }
  }

  public boolean any() {
    return !cyclic.isEmpty();
  }

  public boolean isCyclic(LinkedModule module) {
    return cyclic.get(module.index);
  }

  /** A number that the modules of one cycle share. */
  public int cycleOf(LinkedModule module) {
    return component[module.index];
  }

  boolean leadsToAwait(LinkedModule module) {
    return leadsToAwait.get(module.index);
  }

  boolean leadsToCycle(LinkedModule module) {
    return leadsToCycle.get(module.index);
  }

  /** Whether a {@code require} may enter its cycle, at a time that the build cannot know. */
  public boolean isEnteredByRequire(LinkedModule module) {
    return required.get(component[module.index]);
  }

  private void visit(LinkedModule module) {
    int at = module.index;
    number[at] = ++count;
    low[at] = count;
    int base = stack.size();
    stack.add(module);
    if (module.unit.has(ScriptUnit.AWAITS)) {
      leadsToAwait.set(at);
    }
    follow(module, module.imports);
    follow(module, module.requires);
    if (low[at] == number[at]) {
      List<LinkedModule> members = stack.subList(base, stack.size());
      close(members, at + 1);
      members.clear();
    }
  }

  private void follow(LinkedModule module, List<LinkedModule> targets) {
    for (int i = 0; i < targets.size(); i++) {
      LinkedModule target = targets.get(i);
      if (number[target.index] == 0) {
        visit(target);
      }
      if (component[target.index] == 0) {
        low[module.index] = Math.min(low[module.index], low[target.index]);
      }
      if (target == module) {
        cyclic.set(module.index);
      }
      if (leadsToAwait(target)) {
        leadsToAwait.set(module.index);
      }
      if (leadsToCycle.get(target.index)) {
        leadsToCycle.set(module.index);
      }
    }
  }

  private void close(List<LinkedModule> members, int id) {
    boolean anyEs = false;
    for (int i = 0; i < members.size(); i++) {
      component[members.get(i).index] = id;
      anyEs |= members.get(i).isEs();
    }
    if (!anyEs || (members.size() == 1 && !isCyclic(members.get(0)))) {
      return;
    }
    for (LinkedModule member : members) {
      // The first member has followed all the others.
      if (leadsToAwait(members.get(0))) {
        leadsToAwait.set(member.index);
      }
      cyclic.set(member.index);
      leadsToCycle.set(member.index);
      for (LinkedModule target : member.requires) {
        if (component[target.index] == id) {
          required.set(id);
        }
      }
    }
  }
}
