package org.cjsify.unit.parts;

import java.util.List;
import org.cjsify.js.ast.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A test that constants of other modules may decide, as a small tree.
 *
 * @param operator {@code !}, a logical operator or a comparison; null for a leaf
 * @param symbol the symbol that a leaf reads, or -1
 * @param literal the literal that a leaf is; empty if it is a symbol, or anything else
 */
public record Condition(
    @Nullable Operator operator, List<Condition> operands, int symbol, String literal) {
  /** How many operators may nest. */
  public static final int MAX_DEPTH = 7;
}
