package org.cjsify.graph;

import java.util.AbstractList;
import java.util.List;
import org.cjsify.cache.TableReader;
import org.cjsify.cache.TableWriter;
import org.jspecify.annotations.Nullable;

/** A saved module's dependencies. They are read on demand: a link that is reused needs none. */
final class SavedDependencies extends AbstractList<Dependency> {
  private static final Dependency.Kind[] KINDS = Dependency.Kind.values();

  private final TableReader saved;
  private volatile Dependency @Nullable [] known;

  SavedDependencies(TableReader saved) {
    this.saved = saved;
  }

  static void write(List<Dependency> dependencies, TableWriter out) {
    int start = out.beginSkippable();
    out.number(dependencies.size());
    for (Dependency dependency : dependencies) {
      boolean plain = dependency.module() >= 0 && dependency.name().isEmpty();
      out.number(plain ? dependency.module() : -1);
      if (!plain) {
        out.choice(dependency.kind());
        out.number(dependency.module());
        out.string(dependency.name());
        out.string(dependency.global());
      }
    }
    out.endSkippable(start);
  }

  private Dependency[] all() {
    Dependency[] all = known;
    if (all == null) {
      all = read(new TableReader(saved));
      known = all;
    }
    return all;
  }

  private static Dependency[] read(TableReader in) {
    Dependency[] all = new Dependency[in.count()];
    for (int i = 0; i < all.length; i++) {
      int module = in.number();
      all[i] =
          module >= 0
              ? new Dependency(Dependency.Kind.BUNDLED, module, "", "")
              : new Dependency(KINDS[in.number()], in.number(), in.string(), in.string());
    }
    return all;
  }

  @Override
  public Dependency get(int index) {
    return all()[index];
  }

  @Override
  public int size() {
    return all().length;
  }
}
