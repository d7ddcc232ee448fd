package org.cjsify.js.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code using} and {@code await using}.
 *
 * <pre>
 * { using a = b; c(); }  →  {
 *   const _stack = disposables();
 *   try { const a = _stack.use(b); c(); }
 *   catch (_error) { _stack.fail(_error); }
 *   finally { _stack.dispose(); }
 * }
 * </pre>
 */
final class UsingLowering extends Rewriter {
  private final Lowering lowering;
  private final IdentityHashMap<Stmt.Var, Boolean> usings;

  /** The resources of one block. */
  private final class Stack {
    private final String name = lowering.fresh("stack");
    private int start = Node.NOWHERE;
    private boolean awaits;

    /** Has each {@code using} among the statements put its values on the stack. */
    void take(List<Stmt> stmts) {
      for (Stmt stmt : stmts) {
        if (stmt instanceof Stmt.Var declaration && usings.containsKey(declaration)) {
          boolean async = requireNonNull(usings.remove(declaration));
          awaits |= async;
          start = start == Node.NOWHERE ? stmt.start : start;
          for (Stmt.Declarator each : declaration.declarators) {
            each.value =
                Js.invoke(Js.id(name), async ? "useAsync" : "use", requireNonNull(each.value));
          }
        }
      }
    }

    List<Stmt> guard(List<Stmt> body, Stmt.Keyword keyword) {
      String error = lowering.fresh("error");
      Stmt.Block handler = Js.block(Js.statement(Js.invoke(Js.id(name), "fail", Js.id(error))));
      Stmt dispose = Js.statement(Js.invoke(Js.id(name), "dispose"));
      if (awaits) {
        // A block that never reached an "await using" must not pause.
        Expr pause = new Expr.Await(Js.invoke(Js.id(name), "dispose"));
        dispose = new Stmt.If(Js.member(Js.id(name), "awaits"), Js.statement(pause), dispose);
      }
      return Js.stmts(
          Js.declare(keyword, Js.id(name), lowering.runtime.callHelper("disposables", start)),
          new Stmt.Try(
              new Stmt.Block(body), Js.id(error), handler, Js.block(Js.at(start, dispose))));
    }
  }

  UsingLowering(Lowering lowering) {
    this.lowering = lowering;
    this.usings = lowering.extensions.usings;
  }

  void lower(Program program) {
    List<Stmt> body = program.body;
    super.stmts(body);
    int first = firstUsing(body);
    if (first < 0) {
      return;
    }
    HoistedConstants.guard(lowering, body.subList(first, body.size()));
    Stack stack = new Stack();
    stack.take(body);
    List<Stmt> outside = new ArrayList<>(body.subList(0, first));
    List<Stmt> inside = new ArrayList<>();
    for (Stmt stmt : body.subList(first, body.size())) {
      hoist(stmt, outside, inside);
    }
    outside.addAll(stack.guard(inside, Stmt.Keyword.VAR));
    program.body = outside;
  }

  /** Exports and functions must stay at the top level, and still see every top-level name. */
  private void hoist(Stmt stmt, List<Stmt> outside, List<Stmt> inside) {
    Node declaration = Trees.declarationOf(stmt);
    if (declaration.kind == Kind.FUNCTION_DECLARATION || declaration instanceof ModuleStmt) {
      outside.add(stmt);
      return;
    }
    List<String> names = new ArrayList<>();
    Trees.addDeclared(declaration, names);
    if (stmt.kind == Kind.EXPORT_DEFAULT && names.isEmpty()) {
      names.add(lowering.fresh("default"));
    }
    if (stmt instanceof ModuleStmt) {
      for (String name : names) {
        outside.add(
            Trees.export(name, stmt.kind == Kind.EXPORT_DEFAULT ? "default" : name, stmt.start));
      }
    }
    if (declaration instanceof Stmt.Var variables) {
      variables.keyword = Stmt.Keyword.VAR;
      inside.add(variables);
    } else if (declaration instanceof Stmt.ClassDecl type) {
      inside.add(variable(names.get(0), Js.at(type.start, new Expr.ClassExpr(type.body))));
    } else {
      inside.add(declaration instanceof Expr value ? variable(names.get(0), value) : stmt);
    }
  }

  private static Stmt variable(String name, Expr value) {
    // Only a default export can be nameless, and as a property it is named "default".
    Expr named =
        Trees.isNameless(value)
            ? Js.member(Js.object(Js.property("default", value)), "default")
            : value;
    return Js.at(value.start, Js.declare(Stmt.Keyword.VAR, Js.id(name), named));
  }

  private int firstUsing(List<Stmt> stmts) {
    for (int i = 0; i < stmts.size(); i++) {
      if (isUsing(stmts.get(i))) {
        return i;
      }
    }
    return -1;
  }

  private boolean isUsing(@Nullable Node node) {
    return node instanceof Stmt.Var declaration && usings.containsKey(declaration);
  }

  @Override
  public void stmts(List<Stmt> stmts) {
    super.stmts(stmts);
    if (firstUsing(stmts) >= 0) {
      Stack stack = new Stack();
      stack.take(stmts);
      Trees.replaceAll(stmts, stack.guard(new ArrayList<>(stmts), Stmt.Keyword.CONST));
    }
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    Stmt inner = stmt;
    while (inner instanceof Stmt.Labeled labeled) {
      inner = labeled.body;
    }
    if (inner instanceof Stmt.For loop && isUsing(loop.init)) {
      // for (using a = b; ; ) c  →  { using a = b; for (; ; ) c }
      Stmt.Block block = Js.block(requireNonNull(loop.init), stmt);
      loop.init = null;
      return super.stmt(block);
    }
    if (stmt instanceof Stmt.ForEach loop && isUsing(loop.left)) {
      // for (using a of b) c  →  for (const _item of b) { using a = _item; c }
      Stmt.Var declaration = (Stmt.Var) loop.left;
      String item = lowering.fresh("item");
      declaration.declarators.get(0).value = Js.id(item);
      loop.left = Js.declare(Stmt.Keyword.CONST, Js.id(item), null);
      loop.body = Js.block(declaration, loop.body);
    }
    return stmt instanceof Stmt.Switch choice ? cases(choice) : super.stmt(stmt);
  }

  /** The clauses of a switch share one scope, which ends with the switch. */
  private Stmt cases(Stmt.Switch choice) {
    Stack stack = null;
    for (Stmt.Case clause : choice.cases) {
      if (firstUsing(clause.body) >= 0) {
        stack = stack == null ? new Stack() : stack;
        stack.take(clause.body);
      }
    }
    choice.rewriteChildren(this);
    return stack == null
        ? choice
        : new Stmt.Block(stack.guard(Js.stmts(choice), Stmt.Keyword.CONST));
  }
}
