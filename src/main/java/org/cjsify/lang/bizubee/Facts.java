package org.cjsify.lang.bizubee;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** What checking learns about a file, and lowering needs. Nodes are known by their offsets. */
final class Facts {
  /** Whether the file has an import or an export. */
  boolean module;

  /** Every name that is declared anywhere, in any way. */
  final Set<String> declared = new HashSet<>();

  /** Every name that a {@code var} or {@code const} declares anywhere. */
  final Set<String> variables = new HashSet<>();

  /** The declared names that are assigned to anywhere. */
  final BitSet assigned = new BitSet();

  /** The names that no declaration in scope stands behind. */
  final BitSet free = new BitSet();

  /** The functions that read their {@code arguments}. */
  final BitSet readsArguments = new BitSet();

  /** The {@code $} expressions that hold a yield, an await or a {@code for on}. */
  final BitSet suspends = new BitSet();
}
