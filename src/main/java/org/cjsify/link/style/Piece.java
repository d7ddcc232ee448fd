package org.cjsify.link.style;

import java.util.List;
import org.cjsify.css.Conditions;
import org.cjsify.graph.GraphModule;

/** A part of a stylesheet whose imports have been followed. */
sealed interface Piece {
  /** The rules of one file. */
  record Rules(GraphModule module) implements Piece {}

  /**
   * CSS that only declares layers.
   *
   * @param css its text
   * @param statements whether it has no block, and so may stand before imports
   */
  record Layers(String css, boolean statements) implements Piece {}

  /** An import that stays one. */
  record Import(String url, Conditions conditions) implements Piece {}

  /** What an import with conditions brought. */
  record Group(Conditions conditions, List<Piece> pieces) implements Piece {}
}
