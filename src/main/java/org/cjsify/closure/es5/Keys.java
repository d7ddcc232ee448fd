package org.cjsify.closure.es5;

import java.util.HashSet;
import java.util.Set;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Property;
import org.cjsify.js.print.Numbers;
import org.jspecify.annotations.Nullable;

/** The keys that an object literal has had so far. */
final class Keys {
  private final Set<String> getters = new HashSet<>();
  private final Set<String> setters = new HashSet<>();

  /** The text of a key that is written out, or null if it is computed or there is none. */
  static @Nullable String text(Property property) {
    if (property.computed) {
      return null;
    }
    if (property.key instanceof Literal.Num number) {
      return Numbers.toString(number.value);
    }
    return property.key instanceof Literal.Str name ? name.value() : null;
  }

  /** Whether this is {@code __proto__: value}, which defines no property. */
  static boolean setsPrototype(Property property) {
    return property.form == Property.Form.VALUE
        && !property.shorthand
        && "__proto__".equals(text(property));
  }

  /** Notes the key of {@code property}, and gives false if it replaces an earlier property. */
  boolean addNew(Property property) {
    String key = text(property);
    if (key == null) {
      return true;
    }
    boolean readIsNew = property.form == Property.Form.SETTER || getters.add(key);
    boolean writeIsNew = property.form == Property.Form.GETTER || setters.add(key);
    return readIsNew && writeIsNew;
  }
}
