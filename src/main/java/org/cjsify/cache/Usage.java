package org.cjsify.cache;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The units that one program used when it was last built. A unit that none uses is dropped. */
final class Usage {
  final String program;

  /** The names of its entries. */
  final List<String> entries;

  /** The keys of its units; none if the program has been given up. */
  final List<String> keys;

  /** Where it is stored, or null if it is not yet. */
  @Nullable Layer layer;

  Usage(String program, List<String> entries, List<String> keys) {
    this.program = program;
    this.entries = entries;
    this.keys = keys;
  }
}
