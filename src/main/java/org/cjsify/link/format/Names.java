package org.cjsify.link.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.minify.ShortNames;
import org.cjsify.js.print.Spelling;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Variable;

/** Names the top-level variables of one file. */
final class Names {
  /** The globals that the helpers and the glue read, and the glue's own parameters. */
  private static final List<String> RESERVED =
      List.of(
          "Array",
          "Error",
          "Function",
          "Math",
          "Object",
          "Promise",
          "ReferenceError",
          "String",
          "Symbol",
          "URL",
          "document",
          "globalThis",
          "self",
          "undefined",
          "$1",
          "$2");

  private final Map<Variable, Name> byVariable = new LinkedHashMap<>();
  private final List<Name> declared = new ArrayList<>();
  private final Set<String> taken = new HashSet<>(RESERVED);
  private final Map<String, Integer> suffixes = new HashMap<>();

  Name of(Variable variable) {
    Name name = byVariable.get(variable);
    if (name == null) {
      name = new Name(variable);
      byVariable.put(variable, name);
    }
    return name;
  }

  Collection<Name> all() {
    return byVariable.values();
  }

  /** Notes that a module's own statement declares it. */
  void noteDeclaration(Name name) {
    if (!name.declared) {
      name.declared = true;
      declared.add(name);
    }
  }

  /** Keeps a name from every variable, since some code means something else by it. */
  void reserve(String name) {
    taken.add(name);
  }

  void assign(boolean minify) {
    List<Name> ordered = new ArrayList<>(byVariable.size());
    ordered.addAll(declared);
    for (Name name : byVariable.values()) {
      if (!name.declared) {
        ordered.add(name);
      }
    }
    if (minify) {
      assignShort(ordered);
      return;
    }
    for (Name name : ordered) {
      if (name.text.isEmpty()) {
        name.text = readable(name);
      }
    }
  }

  /** The most used get one character. Order of declaration compresses the rest best. */
  private void assignShort(List<Name> ordered) {
    List<Name> byUse = new ArrayList<>(ordered);
    Collections.sort(byUse);
    BitSet given = new BitSet();
    int tries = Math.min(byUse.size(), 4 * ShortNames.FIRST_CHARACTERS);
    for (Name name : byUse.subList(0, tries)) {
      assignShort(name, name.lowestRank, ShortNames.FIRST_CHARACTERS, given);
    }
    for (Name name : ordered) {
      assignShort(
          name, Math.max(name.lowestRank, ShortNames.FIRST_CHARACTERS), Integer.MAX_VALUE, given);
    }
  }

  private void assignShort(Name name, int from, int limit, BitSet given) {
    for (int rank = given.nextClearBit(from);
        name.text.isEmpty() && rank < limit;
        rank = given.nextClearBit(rank)) {
      given.set(rank);
      String text = ShortNames.spell(rank);
      if (!taken.contains(text) && !ShortNames.isReserved(text)) {
        name.text = text;
      }
    }
  }

  private String readable(Name name) {
    String hint = hintOf(name.variable);
    String text = hint;
    while (isHidden(name, text) || !taken.add(text)) {
      int suffix = suffixes.getOrDefault(hint, 0) + 1;
      suffixes.put(hint, suffix);
      text = hint + "$" + suffix;
    }

    return text;
  }

  /** Where a module calls it by this very name, its scopes are as they were. */
  private static boolean isHidden(Name name, String text) {
    for (int i = 0; i < name.spellings.size(); i++) {
      Name.Spelled use = name.spellings.get(i);
      if (!use.name().equals(text) && use.module().unit.linkage().body().mayHide(text)) {
        return true;
      }
    }
    return false;
  }

  private static String hintOf(Variable variable) {
    LinkedModule owner = variable.owner;
    if (owner == null) {
      return variable.key;
    }
    return switch (variable.role) {
      case DECLARED ->
          variable.symbol.name().equals("default")
              ? owner.hint() + "_default"
              : variable.symbol.name();
      case SUPPLIED -> variable.symbol.name() + "_" + owner.hint();
      case NAMESPACE, VIEW, NODE_VIEW -> owner.hint() + "_namespace";
      case EXPORTS -> owner.hint() + "_exports";
      case DEFAULT_HOLDER -> owner.hint() + "_interop";
      case NATIVE ->
          owner.hint() + "_" + (Spelling.isPlainName(variable.key) ? variable.key : "import");
      case GLUE -> variable.key + "_" + owner.hint();
    };
  }
}
