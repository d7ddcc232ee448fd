package org.cjsify.js.lower;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/** Finds the classes that need lowering, runs each step on them, and declares their temporaries. */
final class ClassLowering extends DecoratorWalk {
  private final Lowering lowering;

  /** The names that class expressions take from where they stand. */
  private final IdentityHashMap<ClassBody, String> inferredNames = new IdentityHashMap<>();

  /** The temporaries to declare before the statement that is being walked. */
  private List<String> temporaries = new ArrayList<>();

  /** The first part of the latest {@code for} loop, which can get no braces. */
  private @Nullable Stmt loopStart;

  ClassLowering(Lowering lowering) {
    super(lowering.extensions);
    this.lowering = lowering;
  }

  @Override
  public void stmts(List<Stmt> stmts) {
    List<String> outer = temporaries;
    temporaries = new ArrayList<>(0);
    List<Stmt> out = new ArrayList<>(stmts.size());
    for (Stmt stmt : stmts) {
      int first = out.size();
      if (Trees.declarationOf(stmt) instanceof Stmt.ClassDecl declaration) {
        declaration(stmt, declaration, out);
      } else {
        out.add(walk(stmt));
      }
      if (!temporaries.isEmpty()) {
        out.add(first, takeTemporaries());
      }
    }
    Trees.replaceAll(stmts, out);
    temporaries = outer;
  }

  /** They are {@code let}, so that a class that is made in a loop has its own each time. */
  private Stmt takeTemporaries() {
    Stmt.Var declaration = Js.declareAll(temporaries);
    declaration.keyword = Stmt.Keyword.LET;
    temporaries.clear();
    return declaration;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt.kind != Kind.EXPRESSION || stmt.equals(loopStart)) {
      return walk(stmt);
    }
    // It is a branch or the body of a loop, and gets braces if it needs temporaries.
    List<Stmt> list = Js.stmts(stmt);
    stmts(list);
    return list.size() == 1 ? stmt : new Stmt.Block(list);
  }

  private Stmt walk(Stmt stmt) {
    noteNames(stmt);
    if (stmt instanceof Stmt.For loop) {
      loopStart = loop.init;
    }
    return super.stmt(stmt);
  }

  @Override
  public void function(Function function) {
    for (Expr parameter : function.parameters) {
      if (parameter instanceof Pattern.Default given) {
        noteName(given.target, given.value);
        target(given.target);
        given.value = withOwnTemporaries(given.value);
      } else {
        target(parameter);
      }
    }
    stmts(function.body);
  }

  @Override
  public void properties(List<Property> properties) {
    for (Property property : properties) {
      if (property.computed && property.key != null) {
        property.key = expr(property.key);
      } else if (property.key != null) {
        noteName(property.key, property.value);
      }
      if (property.value != null) {
        boolean field = property.form == Property.Form.FIELD;
        property.value = field ? withOwnTemporaries(property.value) : expr(property.value);
      }
    }
  }

  /** A field's value or a default runs many times for one run of the statement round it. */
  private Expr withOwnTemporaries(Expr value) {
    List<String> outer = temporaries;
    temporaries = new ArrayList<>(0);
    Expr lowered = expr(value);
    if (!temporaries.isEmpty()) {
      lowered = Js.call(Js.arrow(Js.exprs(), Js.stmts(takeTemporaries(), Js.returns(lowered))));
    }
    temporaries = outer;
    return lowered;
  }

  private void noteNames(Stmt stmt) {
    if (stmt instanceof Stmt.Var variables) {
      for (Stmt.Declarator each : variables.declarators) {
        noteName(each.target, each.value);
      }
    } else if (stmt instanceof ModuleStmt.ExportDefault export
        && export.value instanceof Expr value) {
      noteName(Js.string("default"), value);
    }
  }

  private void noteName(Expr holder, @Nullable Expr value) {
    if (!(value instanceof Expr.ClassExpr type)) {
      return;
    }
    if (holder instanceof Expr.Identifier variable) {
      inferredNames.put(type.body, variable.name);
    } else if (holder instanceof Literal.Str key) {
      inferredNames.put(type.body, key.value());
    } else if (holder instanceof Expr.PrivateName key) {
      inferredNames.put(type.body, key.name);
    }
  }

  @Override
  public Expr target(Expr target) {
    if (target instanceof Pattern.Default given) {
      noteName(given.target, given.value);
    }
    return super.target(target);
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Assign assignment) {
      noteName(assignment.target, assignment.value);
    }
    expr.rewriteChildren(this);
    if (!(expr instanceof Expr.ClassExpr value)) {
      return expr;
    }
    LoweredClass type = begin(value.body, expr.start);
    if (type == null) {
      return expr;
    }
    Expr.Identifier ownName = value.body.name;
    String name = ownName != null ? ownName.name : inferredNames.getOrDefault(value.body, "");
    boolean hasOwnVariable =
        ownName != null && type.isDecorated() && needsOwnVariable(value.body, name);
    Expr made = make(type, value, name, hasOwnVariable ? ownName : null, null);
    // (C => made)()
    return hasOwnVariable ? Js.call(Js.arrow(Js.exprs(Js.id(name)), made)) : made;
  }

  /** Inside a decorated class, its name means what the decorators gave. */
  private boolean needsOwnVariable(ClassBody body, String name) {
    Mentions mentions = new Mentions(lowering.extensions);
    mentions.classBody(body);
    return mentions.names.contains(name) && !mentions.awaitOrYield;
  }

  private @Nullable LoweredClass begin(ClassBody body, int start) {
    Extensions.ClassNotes notes = lowering.extensions.classes.get(body);
    if (notes == null && !lowering.assignsFields()) {
      return null;
    }
    return new LoweredClass(
        lowering, body, notes == null ? new Extensions.ClassNotes() : notes, start, temporaries);
  }

  private void declaration(Stmt stmt, Stmt.ClassDecl declaration, List<Stmt> out) {
    ClassBody body = declaration.body;
    classBody(body);
    LoweredClass type = begin(body, declaration.start);
    if (type == null) {
      out.add(stmt);
      return;
    }
    Expr.ClassExpr value = Js.at(declaration.start, new Expr.ClassExpr(body));
    Expr.Identifier name = body.name;
    List<Stmt> after = new ArrayList<>();
    if (!type.isDecorated()) {
      make(type, value, "", null, name == null ? null : after);
      out.add(stmt);
      out.addAll(after);
      return;
    }
    // @d class C {}  →  let C; …C = the decorated class…
    Expr.Identifier variable = name != null ? name : Js.id(lowering.fresh("default"));
    Stmt declared = Js.at(declaration.start, Js.declare(Stmt.Keyword.LET, variable, null));
    boolean exported = stmt.kind == Kind.EXPORT_DECLARATION;
    out.add(exported ? Js.at(stmt.start, new ModuleStmt.ExportDecl(declared)) : declared);
    out.add(Js.statement(make(type, value, name != null ? name.name : "default", variable, after)));
    out.addAll(after);
    if (stmt.kind == Kind.EXPORT_DEFAULT) {
      out.add(Trees.export(variable.name, "default", stmt.start));
    }
  }

  /**
   * Lowers a class, and returns what makes it.
   *
   * @param variable what must hold the class as its decorators leave it, in place of its own name
   * @param after takes statements to run once it is made; null where none can follow
   */
  private Expr make(
      LoweredClass type,
      Expr.ClassExpr value,
      String name,
      Expr.@Nullable Identifier variable,
      @Nullable List<Stmt> after) {
    Expr made = value;
    if (lowering.options.legacyDecorators()) {
      made = new LegacyDecorators(type).lower(value, variable, after);
    } else if (type.hasDecorators()) {
      made = new StandardDecorators(type).lower(value, name, variable);
    }
    AutoAccessors.lower(type);
    new FieldLowering(type).lower();
    // A walk that met these notes again would see each decorator twice.
    lowering.extensions.classes.remove(type.body);
    return made;
  }
}
