package org.cjsify.link.bind;

import java.util.BitSet;
import org.cjsify.unit.parts.Symbol;

/** Drops the imports from which TypeScript only passes on types. Under tsc those run nothing. */
public final class TypeImports {
  private TypeImports() {}

  public static void drop(Bindings bindings, LinkedModule module) {
    BitSet types = new BitSet();
    BitSet values = new BitSet();
    for (int i = 0; i < module.symbols.size(); i++) {
      Symbol symbol = module.symbols.get(i);
      if (symbol.has(Symbol.ONLY_PASSED_ON)) {
        (bindings.resolve(module, i) == null ? types : values).set(symbol.source());
      }
    }
    types.andNot(values);
    if (types.isEmpty()) {
      return;
    }
    module.imports.clear();
    module.typeRequests = types;
    for (int i = 0; i < module.targets.size(); i++) {
      if (module.runsFirst(i)) {
        module.imports.add(module.targets.get(i));
      }
    }
  }
}
