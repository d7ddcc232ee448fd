package org.cjsify.link.bind;

import org.jspecify.annotations.Nullable;

/** A place to remember a reference for each symbol of a graph. */
public final class SymbolReferences {
  private final int[] firstOfModule;
  private final @Nullable Reference[] references;

  public SymbolReferences(ModuleGraph graph) {
    firstOfModule = new int[graph.modules.size()];
    int count = 0;
    for (LinkedModule module : graph.modules) {
      firstOfModule[module.index] = count;
      count += module.symbols.size();
    }
    references = new Reference[count];
  }

  public @Nullable Reference get(LinkedModule module, int symbol) {
    return references[firstOfModule[module.index] + symbol];
  }

  public void set(LinkedModule module, int symbol, @Nullable Reference reference) {
    references[firstOfModule[module.index] + symbol] = reference;
  }
}
