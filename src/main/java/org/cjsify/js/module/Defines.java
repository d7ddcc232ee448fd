package org.cjsify.js.module;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/** The free names and dotted names whose reads are replaced with literals. */
public final class Defines {
  /** The object that holds the names defined below it, and no others. */
  public static final String META_ENV = "import.meta.env";

  /**
   * The name by which the built-in {@code process} reads all that is defined of its {@code env}.
   */
  private static final String DEFINED_ENV = "CJSIFY_DEFINED_ENV";

  /** What every object inherits, so that its being undefined does not follow from its absence. */
  private static final List<String> INHERITED =
      List.of(
          "constructor",
          "hasOwnProperty",
          "isPrototypeOf",
          "propertyIsEnumerable",
          "toLocaleString",
          "toString",
          "valueOf",
          "__proto__");

  private final Map<String, String> literals;
  private final Set<String> roots = new HashSet<>();
  private int longest = 1;

  /** Each entry must be one that {@link #problem} accepts. */
  public Defines(Map<String, String> literals) {
    this.literals = literals;
    roots.add(DEFINED_ENV);
    for (String name : literals.keySet()) {
      String[] parts = name.split("\\.", -1);
      roots.add(parts[0]);
      longest = Math.max(longest, parts.length);
    }
  }

  /** What is wrong with a definition, or null if nothing is. */
  public static @Nullable String problem(String name, String js) {
    if (!Snippets.isDottedName(name)) {
      return "'" + name + "' is not an identifier or a dotted name";
    }
    return literal(js) == null
        ? "the value of " + name + " is not a literal; for a string, write '\"" + js + "\"'"
        : null;
  }

  /** The value of a literal, as {@link Constants#valueOf} gives it. */
  public static @Nullable Object constant(String js) {
    Expr literal = literal(js);
    return literal == null ? null : Constants.valueOf(literal);
  }

  /** The first identifier of each name. */
  public Set<String> roots() {
    return roots;
  }

  /** A new literal to stand for {@code read}, or null if it reads no defined name. */
  public @Nullable Expr replacement(Expr read) {
    String name = dottedName(read, longest);
    if (name == null) {
      return null;
    }
    if (name.equals(DEFINED_ENV)) {
      return gathered("process.env");
    }
    String js = literals.get(name);
    if (js != null) {
      Expr literal = literal(js);
      return literal instanceof Expr.ObjectLiteral ? gathered(name) : literal;
    }
    return name.startsWith(META_ENV) ? ofMetaEnv(name) : null;
  }

  // import.meta.env  →  {MODE: "development", ...}      import.meta.env.OTHER  →  void 0
  private @Nullable Expr ofMetaEnv(String name) {
    if (!hasBelow(META_ENV) || literals.containsKey(META_ENV)) {
      return null;
    }
    if (name.equals(META_ENV) || hasBelow(name)) {
      return gathered(name);
    }
    String key = name.substring(name.lastIndexOf('.') + 1);
    return name.equals(META_ENV + "." + key) && !INHERITED.contains(key) ? Js.undefined() : null;
  }

  /** The members that defines give to {@code import.meta}, for code that takes it whole. */
  public List<Property> metaMembers() {
    return gathered("import.meta").properties;
  }

  private boolean hasBelow(String name) {
    for (String defined : literals.keySet()) {
      if (defined.startsWith(name + ".")) {
        return true;
      }
    }
    return false;
  }

  // With a={"b":1} and a.c.d=2:  a  →  {b: 1, c: {d: 2}}
  private Expr.ObjectLiteral gathered(String name) {
    Map<String, Property> members = new LinkedHashMap<>();
    String whole = literals.get(name);
    if (whole != null && literal(whole) instanceof Expr.ObjectLiteral given) {
      for (Property property : given.properties) {
        members.put(
            String.valueOf(Constants.valueOf(Objects.requireNonNull(property.key))), property);
      }
    }
    for (String defined : literals.keySet()) {
      if (defined.startsWith(name + ".")) {
        int end = defined.indexOf('.', name.length() + 1);
        String member = end < 0 ? defined : defined.substring(0, end);
        String key = member.substring(name.length() + 1);
        members.put(key, Js.property(key, valueOf(member)));
      }
    }
    return new Expr.ObjectLiteral(new ArrayList<>(members.values()));
  }

  private Expr valueOf(String name) {
    String js = literals.get(name);
    Expr literal = js == null ? null : literal(js);
    return literal == null || literal instanceof Expr.ObjectLiteral ? gathered(name) : literal;
  }

  private @Nullable String dottedName(Expr expr, int partsLeft) {
    if (expr instanceof Expr.Identifier id) {
      boolean free = id.binding != null && id.binding.origin == Binding.Origin.FREE;
      return free && roots.contains(id.name) ? id.name : null;
    }
    if (expr instanceof Expr.ImportMeta) {
      return "import.meta";
    }
    if (partsLeft > 1 && expr instanceof Expr.Member member) {
      return extend(dottedName(member.object, partsLeft - 1), member.name);
    }
    if (partsLeft > 1 && expr instanceof Expr.Index index && index.key instanceof Literal.Str key) {
      return extend(dottedName(index.object, partsLeft - 1), key.value());
    }
    return null;
  }

  private static @Nullable String extend(@Nullable String name, String key) {
    return name == null || key.indexOf('.') >= 0 ? null : name + "." + key;
  }

  private static @Nullable Expr literal(String js) {
    if (js.equals("true") || js.equals("false")) {
      return Js.bool(js.equals("true"));
    }
    // NODE_ENV is read in hundreds of files, and its value needs no parser.
    int last = js.length() - 1;
    if (last > 1 && js.charAt(0) == '"' && js.charAt(last) == '"') {
      String word = js.substring(1, last);
      if (Snippets.isPlainName(word)) {
        return Js.string(word);
      }
    }
    Expr parsed = Snippets.expression(js);
    return parsed == null ? null : placeless(parsed);
  }

  /** A copy that has no offsets in the text that it was parsed from; null if it is no literal. */
  private static @Nullable Expr placeless(Expr expr) {
    return switch (expr.kind) {
      case NULL -> new Literal.Null();
      case BOOLEAN -> Js.bool(((Literal.Bool) expr).value);
      case NUMBER -> Js.number(((Literal.Num) expr).value);
      case BIGINT -> new Literal.BigInt(((Literal.BigInt) expr).digits);
      case STRING -> Js.string(((Literal.Str) expr).value());
      case REGEX -> new Literal.Regex(((Literal.Regex) expr).pattern, ((Literal.Regex) expr).flags);
      case TEMPLATE -> Constants.valueOf(expr) instanceof String text ? Js.string(text) : null;
      case IDENTIFIER -> named(((Expr.Identifier) expr).name);
      case UNARY -> signed((Expr.Unary) expr);
      case ARRAY -> array((Expr.ArrayLiteral) expr);
      case OBJECT -> object((Expr.ObjectLiteral) expr);
      default -> null;
    };
  }

  private static @Nullable Expr named(String name) {
    return switch (name) {
      case "undefined" -> Js.undefined();
      case "NaN" -> Js.number(Double.NaN);
      case "Infinity" -> Js.number(Double.POSITIVE_INFINITY);
      default -> null;
    };
  }

  private static @Nullable Expr signed(Expr.Unary unary) {
    Operator operator = unary.operator;
    boolean plain = !operator.isUpdate() && operator != Operator.DELETE;
    Expr operand = plain ? placeless(unary.operand) : null;
    return operand == null ? null : Js.unary(operator, operand);
  }

  private static @Nullable Expr array(Expr.ArrayLiteral array) {
    List<Expr> items = new ArrayList<>();
    for (Expr item : array.items) {
      Expr copy = placeless(item);
      if (copy == null) {
        return null;
      }
      items.add(copy);
    }
    return new Expr.ArrayLiteral(items);
  }

  private static @Nullable Expr object(Expr.ObjectLiteral object) {
    List<Property> properties = new ArrayList<>();
    for (Property property : object.properties) {
      Expr key = property.key == null || property.computed ? null : placeless(property.key);
      Expr value = property.value == null ? null : placeless(property.value);
      if (key == null || value == null) {
        return null;
      }
      properties.add(new Property(Property.Form.VALUE, key, value));
    }
    return new Expr.ObjectLiteral(properties);
  }
}
