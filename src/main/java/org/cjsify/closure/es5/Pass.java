package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.build.Js;

/** One rewrite of a whole module, which may use temporary variables. */
abstract class Pass extends Rewriter {
  final Context context;

  private List<String> temporaries = new ArrayList<>();

  Pass(Context context) {
    this.context = context;
  }

  /** A new variable of the function that is being visited. Its parameters cannot see it. */
  final String temporary(String hint) {
    String name = context.fresh(hint);
    temporaries.add(name);
    return name;
  }

  @Override
  public void function(Function function) {
    List<String> outer = temporaries;
    temporaries = new ArrayList<>();
    super.function(function);
    if (!temporaries.isEmpty()) {
      Trees.prepend(function, Js.stmts(Js.declareAll(temporaries)));
    }
    temporaries = outer;
  }

  /**
   * Makes {@code access} keep its object in a temporary, and gives that. Any other expression has
   * no object, and gives {@code void 0}.
   */
  final Expr keepObject(Expr access) {
    if (access instanceof Expr.Member member) {
      String name = temporary("object");
      member.object = Js.assign(Js.id(name), member.object);
      return Js.id(name);
    }
    if (access instanceof Expr.Index index) {
      String name = temporary("object");
      index.object = Js.assign(Js.id(name), index.object);
      return Js.id(name);
    }
    return Js.undefined();
  }
}
