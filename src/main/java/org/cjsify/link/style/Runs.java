package org.cjsify.link.style;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cjsify.css.Conditions;
import org.cjsify.unit.StyleUnit;
import org.jspecify.annotations.Nullable;

/**
 * Divides pieces into runs that can each be the rules of one file. An import that stays one ends a
 * run, and so does a file whose namespaces disagree with those before it.
 */
final class Runs {
  /** Stands for the default namespace of a file that has none. No URL in CSS can hold a zero. */
  static final String NO_NAMESPACE = "\0";

  /**
   * Pieces that can share a file, or a single one that must be written as an import.
   *
   * @param pieces in order
   * @param namespaces those of the file, or null for a piece that must be imported
   */
  record Run(List<Piece> pieces, @Nullable Map<String, String> namespaces) {}

  private Runs() {}

  static List<Run> of(List<Piece> pieces) {
    List<Run> runs = new ArrayList<>();
    for (Piece piece : liftImports(pieces)) {
      Map<String, String> own = new TreeMap<>();
      boolean importFree = addNamespaces(piece, own);
      Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (importFree && last != null && last.namespaces != null && merge(own, last.namespaces)) {
        last.pieces.add(piece);
      } else {
        runs.add(new Run(new ArrayList<>(List.of(piece)), importFree ? own : null));
      }
    }
    return runs;
  }

  /** Splits groups after their last import, so that the rules below it can be written in place. */
  private static List<Piece> liftImports(List<Piece> pieces) {
    List<Piece> lifted = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      // Two halves of a layer with no name would be two layers.
      if (piece instanceof Piece.Group group && !group.conditions().hasAnonymousLayer()) {
        split(group.conditions(), liftImports(group.pieces()), lifted);
      } else {
        lifted.add(piece);
      }
    }
    return lifted;
  }

  // @import "a.css" print, where a.css imports U  →  @import U print; @media print { ... }
  private static void split(Conditions conditions, List<Piece> inside, List<Piece> lifted) {
    int rest = inside.size();
    while (rest > 0 && !holdsImport(inside.get(rest - 1))) {
      rest--;
    }
    int done = 0;
    while (done < rest
        && inside.get(done) instanceof Piece.Import rule
        && rule.conditions().isEmpty()) {
      lifted.add(new Piece.Import(rule.url(), conditions));
      done++;
    }
    if (done < rest) {
      lifted.add(new Piece.Group(conditions, inside.subList(done, rest)));
    }
    if (rest == 0 || rest < inside.size()) {
      lifted.add(new Piece.Group(conditions, inside.subList(rest, inside.size())));
    }
  }

  private static boolean holdsImport(Piece piece) {
    if (piece instanceof Piece.Group group) {
      for (Piece inner : group.pieces()) {
        if (holdsImport(inner)) {
          return true;
        }
      }
    }
    return piece instanceof Piece.Import;
  }

  /** False if the piece holds an import, or disagrees with the namespaces so far. */
  private static boolean addNamespaces(Piece piece, Map<String, String> namespaces) {
    if (piece instanceof Piece.Group group) {
      for (Piece inner : group.pieces()) {
        if (!addNamespaces(inner, namespaces)) {
          return false;
        }
      }
    }
    StyleUnit unit = piece instanceof Piece.Rules rules ? rules.module().unit().style() : null;
    if (unit == null || unit.rules().blank()) {
      return !(piece instanceof Piece.Import);
    }
    if (unit.header().namespaces().isEmpty()) {
      String known = namespaces.putIfAbsent("", NO_NAMESPACE);
      return known == null || known.equals(NO_NAMESPACE);
    }
    Map<String, String> own = new TreeMap<>(unit.header().namespaces());

    // A file with no default namespace must not get another's.
    own.putIfAbsent("", NO_NAMESPACE);
    return merge(own, namespaces);
  }

  private static boolean merge(Map<String, String> from, Map<String, String> into) {
    for (Map.Entry<String, String> entry : from.entrySet()) {
      if (into.containsKey(entry.getKey())
          && !Objects.equals(entry.getValue(), into.get(entry.getKey()))) {
        return false;
      }
    }
    into.putAll(from);
    return true;
  }
}
