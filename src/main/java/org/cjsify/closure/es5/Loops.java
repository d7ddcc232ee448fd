package org.cjsify.closure.es5;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Lowers {@code for of} and {@code for await} so that leaving early closes the iterator, and takes
 * patterns and closures out of the heads of other loops.
 */
final class Loops extends Pass {
  private static final Set<Kind> CLOSURES_AND_PAUSES =
      Set.of(Kind.FUNCTION, Kind.CLASS, Kind.YIELD, Kind.AWAIT);

  Loops(Context context) {
    super(context);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    List<String> labels = new ArrayList<>();
    Stmt inner = stmt;
    while (inner instanceof Stmt.Labeled labeled) {
      labels.add(0, labeled.label);
      inner = labeled.body;
    }
    inner.rewriteChildren(this);
    if (inner instanceof Stmt.ForEach loop) {
      if (loop.of) {
        return loop.await ? forAwait(loop, labels) : forOf(loop, labels);
      }
      forIn(loop);
    } else if (inner instanceof Stmt.For loop && startsWithClosureOrPause(loop)) {
      return startOutside(loop, stmt);
    }
    return stmt;
  }

  // for (x of xs) f();  →  var _cursor = iterate(xs);
  //                        try { while (_cursor.next()) { x = _cursor.value; f(); } } catch ...
  private Stmt forOf(Stmt.ForEach loop, List<String> labels) {
    String cursor = context.fresh("cursor");
    Stmt turns = turns(loop, labels, cursor, Js.invoke(Js.id(cursor), "next"));
    return Js.block(start(loop, cursor, Helper.ITERATE), closing(context, cursor, Js.stmts(turns)));
  }

  /** Runs {@code body} and then closes the iterator, whose own error yields to the body's. */
  static Stmt closing(Context context, String cursor, List<Stmt> body) {
    String error = context.fresh("error");
    Stmt abort = Js.statement(Js.invoke(Js.id(cursor), "abort"));
    return new Stmt.Try(
        new Stmt.Block(body),
        Js.id(error),
        Js.block(abort, new Stmt.Throw(Js.id(error))),
        Js.block(Js.statement(Js.invoke(Js.id(cursor), "close"))));
  }

  private Stmt forAwait(Stmt.ForEach loop, List<String> labels) {
    String cursor = context.fresh("cursor");
    String error = context.fresh("error");
    Expr step = new Expr.Await(Js.invoke(Js.id(cursor), "request"));
    Stmt turns = turns(loop, labels, cursor, Js.invoke(Js.id(cursor), "accept", step));
    Stmt abort =
        new Stmt.Try(Js.block(leave(cursor)), Js.id(context.fresh("error")), Js.block(), null);
    return Js.block(
        start(loop, cursor, Helper.ITERATE_ASYNC),
        new Stmt.Try(
            Js.block(turns),
            Js.id(error),
            Js.block(abort, new Stmt.Throw(Js.id(error))),
            Js.block(leave(cursor))));
  }

  // if (_cursor.leave()) _cursor.left(await _cursor.value);
  private static Stmt leave(String cursor) {
    Expr answer = new Expr.Await(Js.member(Js.id(cursor), "value"));
    Stmt check = Js.statement(Js.invoke(Js.id(cursor), "left", answer));
    return new Stmt.If(Js.invoke(Js.id(cursor), "leave"), check, null);
  }

  private Stmt start(Stmt.ForEach loop, String cursor, Helper iterate) {
    Expr opened = Js.at(loop.right.start, context.call(iterate, loop.right));
    return Js.at(loop.start, Trees.variable(cursor, opened));
  }

  private static Stmt turns(Stmt.ForEach loop, List<String> labels, String cursor, Expr test) {
    Stmt body = Js.block(receive(loop.left, Js.member(Js.id(cursor), "value")), loop.body);
    Stmt turns = Js.at(loop.start, new Stmt.While(test, body));
    for (String label : labels) {
      turns = new Stmt.Labeled(label, turns);
    }
    return turns;
  }

  private static Stmt receive(Node left, Expr value) {
    if (left instanceof Stmt.Var declaration) {
      declaration.declarators.get(0).value = value;
      return declaration;
    }
    return Js.statement(Js.at(left.start, Js.assign((Expr) left, value)));
  }

  // for (let [a] in o) f();  →  for (var _key in o) { let [a] = _key; f(); }
  private void forIn(Stmt.ForEach loop) {
    boolean plain =
        loop.left instanceof Stmt.Var declaration
            ? declaration.keyword == Stmt.Keyword.VAR
                && declaration.declarators.get(0).target.kind == Kind.IDENTIFIER
            : loop.left.kind == Kind.IDENTIFIER;
    if (!plain) {
      String key = context.fresh("key");
      loop.body = Js.block(receive(loop.left, Js.id(key)), loop.body);
      loop.left = Trees.variable(key, null);
    }
  }

  private static boolean startsWithClosureOrPause(Stmt.For loop) {
    return loop.scope != null
        && loop.init != null
        && Trees.contains(List.of(loop.init), node -> CLOSURES_AND_PAUSES.contains(node.kind));
  }

  // The first turn has its own copies of the variables, which a closure here must not see.
  // for (let i = 0, f = () => i;;)  →  { let i = 0, f = () => i, _i = i, _f = f;
  //                                      for (let i = _i, f = _f;;) }
  private Stmt startOutside(Stmt.For loop, Stmt labeled) {
    Stmt.Var first = (Stmt.Var) requireNonNull(loop.init);
    List<Stmt.Declarator> copies = new ArrayList<>();
    for (Binding binding : requireNonNull(loop.scope).bindings) {
      String carrier = context.fresh(binding.name);
      first.declarators.add(new Stmt.Declarator(Js.id(carrier), Trees.use(binding)));
      copies.add(new Stmt.Declarator(Trees.use(binding), Js.id(carrier)));
    }
    loop.init = new Stmt.Var(first.keyword, copies);
    return Js.block(first, labeled);
  }
}
