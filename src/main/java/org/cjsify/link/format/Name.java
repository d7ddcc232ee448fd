package org.cjsify.link.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.print.StringLiterals;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Variable;
import org.cjsify.source.ByteBuilder;
import org.jspecify.annotations.Nullable;

/** A top-level variable in one file: how it is used there, and in the end what it is called. */
final class Name implements Comparable<Name> {
  final Variable variable;

  /** Empty until {@link Names#assign} has run. */
  String text = "";

  int uses;

  /** The lowest short name that no local variable hides anywhere that this is used. */
  int lowestRank;

  /** The modules that use it, each with what its own text calls it. */
  final List<Spelled> spellings = new ArrayList<>(2);

  boolean declared;
  private byte @Nullable [] bytes;

  record Spelled(LinkedModule module, String name) {}

  Name(Variable variable) {
    this.variable = variable;
  }

  /** Its text. An ASCII program gives an ASCII bundle, and so any other letter is escaped. */
  byte[] bytes() {
    if (bytes == null) {
      bytes = text.getBytes(UTF_8);
      if (bytes.length != text.length()) {
        ByteBuilder escaped = new ByteBuilder(6 * text.length());
        StringLiterals.writeName(text, escaped);
        bytes = escaped.toArray();
      }
    }
    return bytes;
  }

  /** Whether it is called other than its module calls it. */
  boolean isRenamed() {
    return !text.equals(variable.symbol.name());
  }

  void noteSpelling(LinkedModule module, String name) {
    Spelled last = spellings.isEmpty() ? null : spellings.get(spellings.size() - 1);
    if (last == null || last.module != module || !last.name.equals(name)) {
      spellings.add(new Spelled(module, name));
    }
  }

  /** The most used comes first. */
  @Override
  public int compareTo(Name other) {
    return Integer.compare(other.uses, uses);
  }
}
