package org.cjsify.unit.style;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.StyleUnit.Composed;
import org.cjsify.unit.StyleUnit.Export;
import org.jspecify.annotations.Nullable;

/** The exports of one CSS module, each with all the classes that it composes. */
public final class ClassLists {
  private final List<Export> exports;
  private final Map<String, Export> byName = new HashMap<>();
  private final Map<Integer, ClassLists> others = new HashMap<>();

  private record Step(ClassLists module, Composed wanted) {}

  public ClassLists(List<Export> exports) {
    this.exports = exports;
    for (Export export : exports) {
      byName.put(export.name(), export);
    }
  }

  /** Says which module a request leads to. The classes of any other file are global. */
  public void link(int request, ClassLists other) {
    others.put(request, other);
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  /** For each name its own class, and then those that it composes, each once. */
  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    for (Export export : exports) {
      values.put(export.name(), export.composes().isEmpty() ? export.value() : classesOf(export));
    }
    return values;
  }

  private String classesOf(Export start) {
    Set<String> classes = new LinkedHashSet<>();
    Deque<Step> pending = new ArrayDeque<>();
    pending.push(new Step(this, new Composed(start.name(), false, StyleUnit.NO_REQUEST)));
    while (!pending.isEmpty()) {
      Step step = pending.pop();
      ClassLists owner = step.module.ownerOf(step.wanted);
      Export found = owner == null ? null : owner.byName.get(step.wanted.name());
      if (owner == null || found == null) {
        classes.add(step.wanted.name());
      } else if (classes.add(found.value())) {
        for (int i = found.composes().size() - 1; i >= 0; i--) {
          pending.push(new Step(owner, found.composes().get(i)));
        }
      }
    }
    return String.join(" ", classes);
  }

  private @Nullable ClassLists ownerOf(Composed wanted) {
    if (wanted.global()) {
      return null;
    }
    return wanted.request() == StyleUnit.NO_REQUEST ? this : others.get(wanted.request());
  }
}
