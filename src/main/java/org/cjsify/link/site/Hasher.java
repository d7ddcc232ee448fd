package org.cjsify.link.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cjsify.fs.Digest;
import org.cjsify.unit.SiteNames;

/**
 * Gives each draft a hash that changes if and only if its finished bytes do. A file is hashed after
 * those that it names. Files that name each other, as Tarjan's search finds them, are hashed
 * together, since a change to one changes them all.
 */
final class Hasher {
  /** Each draft's place on the stack; for one that has its hash, more than any place. */
  private final Map<Draft, Integer> places = new HashMap<>();

  private final List<Draft> stack = new ArrayList<>();
  private final List<Draft> order = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  private Hasher() {}

  /** The drafts, each after those that it names. Of stylesheets that are the same, only one. */
  static List<Draft> name(List<Draft> drafts) {
    Hasher hasher = new Hasher();
    for (Draft draft : drafts) {
      hasher.visit(draft);
    }
    return hasher.order;
  }

  /** Gives the lowest place on the stack that the draft leads to. */
  private int visit(Draft draft) {
    int place = stack.size();
    Integer known = places.putIfAbsent(draft, place);
    if (known != null) {
      return known;
    }
    stack.add(draft);
    int lowest = place;
    for (Draft link : draft.links) {
      lowest = Math.min(lowest, visit(link));
    }
    if (lowest == place) {
      List<Draft> cycle = stack.subList(place, stack.size());
      hash(cycle);
      cycle.clear();
    }
    return lowest;
  }

  private void hash(List<Draft> cycle) {
    Map<Draft, String> labels = labels(cycle);
    Map<String, Draft> sorted = new TreeMap<>();
    for (Draft draft : cycle) {
      sorted.put(requireNonNull(labels.get(draft)), draft);
    }
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Draft> each : sorted.entrySet()) {
      parts.add(each.getKey());
      for (Draft link : each.getValue().links) {
        parts.add(labels.getOrDefault(link, ""));
      }
    }
    String whole = Digest.of(parts).shortHex();
    for (int i = cycle.size() - 1; i >= 0; i--) {
      settle(cycle.get(i), whole + labels.get(cycle.get(i)));
    }
  }

  /** What tells each file of a cycle from the others, wherever the search came into it. */
  private static Map<Draft, String> labels(List<Draft> cycle) {
    Map<Draft, String> labels = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (Draft draft : cycle) {
      String label = draft.digest();
      while (!taken.add(label)) {
        label += "+";
      }
      labels.put(draft, label);
    }
    return labels;
  }

  /** Two scripts with the same name and bytes are still two modules, and so need two URLs. */
  private void settle(Draft draft, String seed) {
    places.put(draft, Integer.MAX_VALUE);
    boolean fresh;
    int attempt = 0;
    do {
      draft.hash = SiteNames.hash(Digest.of(List.of(seed, Integer.toString(attempt++))));
      fresh = names.add(draft.finalName());
    } while (!fresh && draft.isScript());
    if (fresh) {
      order.add(draft);
    }
  }
}
