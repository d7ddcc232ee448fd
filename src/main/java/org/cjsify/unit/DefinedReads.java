package org.cjsify.unit;

import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.module.Defines;
import org.cjsify.js.module.Edits;

/**
 * Replaces the reads of defined names, and nothing else, in a file that does not become a module.
 */
final class DefinedReads extends SiteWalk {
  private final Defines defines;
  private final Edits edits;
  private boolean changed;

  private DefinedReads(Defines defines, Edits edits) {
    this.defines = defines;
    this.edits = edits;
  }

  /** Changes both the file's tree and its text, and tells whether there was anything to change. */
  static boolean replace(ParsedFile file, Defines defines, Edits edits) {
    DefinedReads walk = new DefinedReads(defines, edits);
    walk.addSites(file.scopes.moduleSites());
    for (String name : defines.roots()) {
      Binding free = file.scopes.free(name);
      if (free != null) {
        walk.addSites(file.scopes.references(free));
      }
    }
    walk.walk(file);
    return walk.changed;
  }

  @Override
  Expr visit(Expr expr) {
    Expr literal = defines.replacement(expr);
    if (literal != null) {
      return replace(expr, literal, "");
    }
    if (expr instanceof Expr.Unary unary && unary.operator == Operator.DELETE) {
      unary.operand = target(unary.operand);
    } else {
      expr.rewriteChildren(this);
    }
    return expr;
  }

  // {DEBUG}  →  {DEBUG: (false)}
  @Override
  public void properties(List<Property> properties) {
    for (Property property : properties) {
      Expr literal =
          property.shorthand && property.value != null ? defines.replacement(property.value) : null;
      if (literal != null && property.value instanceof Expr.Identifier id) {
        property.value = replace(id, literal, id.name + ": ");
      } else {
        super.properties(List.of(property));
      }
    }
  }

  private Expr replace(Expr read, Expr literal, String key) {
    Edits.Edit edit = edits.replace(read.start, read.end);
    edit.before = key + "(";
    edit.value = Node.at(literal, read.start, read.end);
    edit.after = ")";
    changed = true;
    edit.separates = startsStatement(read.start);
    return literal;
  }
}
