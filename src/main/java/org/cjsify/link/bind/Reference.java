package org.cjsify.link.bind;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a symbol stands for: a variable, a property of one, or a literal.
 *
 * @param path the modules that pass it on, from the one that is imported
 */
public record Reference(
    @Nullable Variable variable, @Nullable String property, String literal, @Nullable Path path) {
  /**
   * A list of modules.
   *
   * @param stars the modules that come before {@code module}, and pass the name on with {@code
   *     export *}
   */
  public record Path(@Nullable Star stars, LinkedModule module, @Nullable Path rest) {
    static @Nullable Path join(@Nullable Path first, @Nullable Path second) {
      return first == null || second == null
          ? (first == null ? second : first)
          : new Path(first.stars, first.module, join(first.rest, second));
    }
  }

  public static Reference to(Variable variable) {
    return new Reference(variable, null, "", null);
  }

  public static Reference to(Variable variable, String property) {
    return new Reference(variable, property, "", null);
  }

  public static Reference literal(String text) {
    return new Reference(null, null, text, null);
  }

  /** The variable, if it is all that this reads. */
  public @Nullable Variable whole() {
    return property == null ? variable : null;
  }

  Reference through(LinkedModule module) {
    return new Reference(variable, property, literal, new Path(null, module, path));
  }

  /** The same thing, reached by way of {@code earlier}. */
  public Reference after(@Nullable Path earlier) {
    return earlier == null
        ? this
        : new Reference(variable, property, literal, Path.join(earlier, path));
  }

  boolean meansTheSameAs(Reference other) {
    return variable == other.variable && Objects.equals(property, other.property);
  }
}
