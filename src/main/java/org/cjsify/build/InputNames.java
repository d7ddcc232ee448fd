package org.cjsify.build;

import java.util.List;
import org.cjsify.graph.Graph;
import org.jspecify.annotations.Nullable;

/** The files that went into a build. A large graph's take milliseconds to list, and few ask. */
public final class InputNames {
  private List<String> names;
  private @Nullable Graph unlisted;

  InputNames(List<String> names) {
    this.names = List.copyOf(names);
  }

  InputNames(Graph graph) {
    names = List.of();
    unlisted = graph;
  }

  public synchronized List<String> list() {
    if (unlisted != null) {
      names = List.copyOf(Listings.files(unlisted));
      unlisted = null;
    }
    return names;
  }
}
