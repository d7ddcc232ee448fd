package org.cjsify.link.bind;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Symbol;

/** Finds imports of names that an ES module does not export. */
final class ImportCheck {
  private final Bindings bindings;
  private final LinkErrors errors;

  ImportCheck(Bindings bindings, LinkErrors errors) {
    this.bindings = bindings;
    this.errors = errors;
  }

  void run() {
    for (LinkedModule module : bindings.graph.modules) {
      Set<String> reported = null;
      for (int i = 0; i < module.symbols.size(); i++) {
        Symbol symbol = module.symbols.get(i);
        if (symbol.kind() != Symbol.Kind.IMPORT
            || isFound(module, i)
            || passesOnAType(module, symbol, new HashSet<>())) {
          continue;
        }
        reported = reported == null ? new HashSet<>() : reported;
        if (reported.add(symbol.source() + " " + symbol.text())) {
          errors.add(module, symbol.place(), explain(module, i));
        }
      }
    }
  }

  private boolean isFound(LinkedModule module, int index) {
    // One that may be a type is given a stand-in value, which shows nothing.
    return bindings.of(module, index) != null
        && (!module.symbols.get(index).has(Symbol.MAY_BE_TYPE)
            || bindings.resolve(module, index) != null);
  }

  /** TypeScript may re-export a type without saying that it is one. */
  private boolean passesOnAType(LinkedModule module, Symbol symbol, Set<LinkedModule> seen) {
    return module.unit.has(ScriptUnit.TYPESCRIPT)
        && symbol.kind() == Symbol.Kind.IMPORT
        && symbol.has(Symbol.UNREAD | Symbol.MAY_BE_TYPE)
        && mayExportType(module.targets.get(symbol.source()), symbol.text(), seen);
  }

  private boolean mayExportType(LinkedModule module, String name, Set<LinkedModule> seen) {
    if (!seen.add(module)) {
      return false;
    }
    // The types of JavaScript are in declaration files, which are never read.
    List<String> types = module.unit.linkage().types();
    if (!module.unit.has(ScriptUnit.TYPESCRIPT) || types.contains(name) || types.contains("*")) {
      return true;
    }
    Integer own = bindings.table(module).own.get(name);
    if (own != null) {
      return passesOnAType(module, module.symbols.get(Bindings.passedOn(module, own)), seen);
    }
    for (int star : module.unit.linkage().stars()) {
      if (mayExportType(module.targets.get(star), name, seen)) {
        return true;
      }
    }
    return false;
  }

  private String explain(LinkedModule module, int index) {
    Symbol symbol = module.symbols.get(index);
    LinkedModule target = module.targets.get(symbol.source());
    String name = symbol.text();
    String specifier = "'" + module.unit.requests().get(symbol.source()).specifier() + "'";
    if (bindings.resolve(module, index) == Bindings.AMBIGUOUS) {
      return specifier + " gets different exports named '" + name + "' from two export *";
    }
    if (target.unit.linkage().types().contains(name)) {
      return specifier + " exports '" + name + "' as a type, which has no value";
    }
    Set<String> names = new TreeSet<>(bindings.namesOf(target));
    if (names.contains(name)) {
      return specifier + " re-exports '" + name + "', but no module on the way declares it";
    }
    if (name.equals("default")) {
      return specifier + " has no default export";
    }
    String message = specifier + " has no export named '" + name + "'";
    for (String other : names) {
      if (other.equalsIgnoreCase(name)) {
        return message + "; did you mean '" + other + "'?";
      }
    }
    return message;
  }
}
