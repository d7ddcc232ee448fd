package org.cjsify.css;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name that a CSS module gives to scripts.
 *
 * @param name as the file has it
 * @param value its scoped form, or the text that {@code :export} gives it
 * @param composes the classes that an element gets along with this one
 */
public record ModuleExport(String name, String value, List<Composed> composes) {
  /**
   * A class that {@code composes} names.
   *
   * @param name as it is written
   * @param global whether it is used as it is
   * @param from the file that has it, or null for this one
   */
  public record Composed(String name, boolean global, @Nullable Link from) {}
}
