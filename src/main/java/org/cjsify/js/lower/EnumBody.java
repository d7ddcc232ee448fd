package org.cjsify.js.lower;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.TypeScriptStmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * The statements of one enum. They are first written as if nothing were known of any member, and
 * improved once names are bound.
 */
final class EnumBody {
  final String holder;
  final List<Stmt> statements = new ArrayList<>();

  /** The call that runs the statements, if it is the value of a declaration. */
  Expr.@Nullable Call call;

  private final TypeScriptStmt.EnumDecl declaration;
  private final Container container;
  private final List<Stmt.ExprStmt> lines = new ArrayList<>();

  /** For each member, its {@code E.A = value}. */
  private final List<Expr.Assign> assignments = new ArrayList<>();

  // A = 1, B  →  E[E.A = 1] = "A"; E[E.B = E.A + 1] = "B";
  EnumBody(TypeScriptStmt.EnumDecl declaration, Container container, String holder) {
    this.declaration = declaration;
    this.container = container;
    this.holder = holder;
    String previous = null;
    for (TypeScriptStmt.EnumMember member : declaration.members) {
      String name = member.name.value();
      Expr value = member.value;
      if (value == null) {
        value =
            previous == null
                ? Js.number(0)
                : Js.binary(access(previous), Operator.ADD, Js.number(1));
      }
      Expr.Assign assignment = Js.assign(access(name), value);
      Expr reverse = Js.assign(new Expr.Index(Js.id(holder), assignment), Js.string(name));
      assignments.add(assignment);
      lines.add(Js.at(member.name.start, new Stmt.ExprStmt(reverse)));
      previous = name;
    }
    statements.addAll(lines);
  }

  private Expr access(String member) {
    return Trees.access(Js.id(holder), member);
  }

  /** Works out the members that are constants, and writes their values. */
  void settle(EnumValues values) {
    boolean allKnown = true;
    Object previous = -1.0;
    for (int i = 0; i < lines.size(); i++) {
      TypeScriptStmt.EnumMember member = declaration.members.get(i);
      Expr.Assign assignment = assignments.get(i);
      Object value;
      if (member.value == null) {
        value = previous instanceof Double number ? Double.valueOf(number + 1) : null;
      } else {
        value = member.asserted ? null : values.of(assignment.value);
      }
      if (value != null) {
        container.constants.put(member.name.value(), value);
        assignment.value = Js.at(assignment.value.start, EnumValues.literal(value));
      }
      if (!member.asserted && isString(assignment.value)) {
        lines.get(i).expr = assignment;
      } else if (value == null
          && !member.asserted
          && EnumValues.hasConstantForm(assignment.value)) {
        mapBackUnlessString(lines.get(i), assignment, member.name.value());
      }
      allKnown &= value != null;
      previous = value;
    }
    if (call != null) {
      call.pure = allKnown;
    }
  }

  private static boolean isString(Expr value) {
    if (value instanceof Expr.Binary sum && sum.operator == Operator.ADD) {
      return isString(sum.right) || isString(sum.left);
    }
    return value.kind == Kind.STRING || (value instanceof Expr.Template text && text.tag == null);
  }

  /** tsc knows the type of a constant that comes from elsewhere; we must ask when it runs. */
  private static void mapBackUnlessString(Stmt.ExprStmt line, Expr.Assign assignment, String name) {
    Expr.Index key = (Expr.Index) ((Expr.Assign) line.expr).target;
    key.key = Trees.access(Trees.again((Expr.Identifier) key.object), name);
    Expr type = Js.unary(Operator.TYPEOF, assignment);
    line.expr =
        Js.binary(
            Js.binary(type, Operator.STRICT_EQUAL, Js.string("string")), Operator.OR, line.expr);
  }
}
