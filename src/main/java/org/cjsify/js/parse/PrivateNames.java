package org.cjsify.js.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Property;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** Checks that each private name is declared once, by a class round its use. */
final class PrivateNames {
  /** One open class. A use may precede its declaration, so uses wait for the class's end. */
  private static final class Body {
    /** Null stands for a name that nothing more may be declared under. */
    final Map<String, @Nullable Property> declared = new HashMap<>();

    final Map<String, Integer> firstUses = new LinkedHashMap<>();
  }

  private final Source source;
  private final List<Body> open = new ArrayList<>();

  PrivateNames(Source source) {
    this.source = source;
  }

  void enterClass() {
    open.add(new Body());
  }

  void leaveClass() {
    Body body = open.remove(open.size() - 1);
    if (body.firstUses.isEmpty()) {
      return;
    }
    for (Map.Entry<String, Integer> use : body.firstUses.entrySet()) {
      if (!body.declared.containsKey(use.getKey())) {
        use(use.getKey(), use.getValue());
      }
    }
  }

  void declare(Expr.PrivateName key, Property member) {
    Map<String, @Nullable Property> declared = open.get(open.size() - 1).declared;
    if (key.name.equals("#constructor")) {
      throw source.error(key.start, key.end, "'#constructor' is a reserved name");
    }
    if (!declared.containsKey(key.name)) {
      declared.put(key.name, member);
      return;
    }
    Property other = declared.put(key.name, null);
    if (other == null || !isAccessorPair(other, member)) {
      throw source.error(key.start, key.end, "'" + key.name + "' is already declared");
    }
  }

  private static boolean isAccessorPair(Property a, Property b) {
    return a.isStatic == b.isStatic
        && ((a.form == Property.Form.GETTER && b.form == Property.Form.SETTER)
            || (a.form == Property.Form.SETTER && b.form == Property.Form.GETTER));
  }

  void use(String name, int start) {
    if (open.isEmpty()) {
      int end = start + name.getBytes(UTF_8).length;
      throw source.error(start, end, "'" + name + "' is not declared in an enclosing class");
    }
    open.get(open.size() - 1).firstUses.putIfAbsent(name, start);
  }
}
