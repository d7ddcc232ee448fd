package org.cjsify.unit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.print.Spans;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.ModuleBody;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds where each top-level key of a minified JSON file stands, so that the linker can leave some
 * out.
 */
final class JsonParts {
  final Spans spans = new Spans();
  private final Expr.ObjectLiteral object;

  private JsonParts(Expr.ObjectLiteral object) {
    this.object = object;
    spans.mark(object);
    for (Property property : object.properties) {
      spans.mark(requireNonNull(property.value));
    }
  }

  /**
   * Marks the values for the printer; null if the program does not export an object of several
   * keys.
   */
  static @Nullable JsonParts mark(Program program) {
    if (program.body.size() != 1
        || !(program.body.get(0) instanceof Stmt.ExprStmt only
            && only.expr instanceof Expr.Assign assign
            && assign.value instanceof Expr.ObjectLiteral object
            && object.properties.size() > 1)) {
      return null;
    }
    return new JsonParts(object);
  }

  /** A part for each key, between one for the text before and one for the text after. */
  Linkage linkage(int codeLength) {
    List<Symbol> keys = new ArrayList<>();
    Parts parts = new Parts(object.properties.size() + 2);
    parts.symbol[0] = -1;
    parts.start[1] = spans.start(object) + "{".length();
    for (Property property : object.properties) {
      int part = keys.size() + 1;
      String key = ((Literal.Str) requireNonNull(property.key)).value();
      parts.symbol[part] = keys.size();
      parts.head[part] = parts.start[part] + (keys.isEmpty() ? 0 : ",".length());
      parts.start[part + 1] = spans.end(requireNonNull(property.value));
      keys.add(new Symbol(Symbol.Kind.JSON_KEY, key, -1, "", 0, Symbol.NOWHERE));
    }
    parts.symbol[parts.count - 1] = -1;
    parts.head[parts.count - 1] = parts.start[parts.count - 1];
    parts.start[parts.count] = codeLength;
    ModuleBody body = new ModuleBody(parts, Holes.NONE, List.of(), new int[0]);
    return new Linkage(List.of(), keys, List.of(), List.of(), List.of(), body);
  }
}
