package org.cjsify.js.lower;

import java.util.HashSet;
import java.util.Set;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.build.Js;

/** Keeps a class's static code working when a standard decorator puts another in its place. */
final class ReplacedClass {
  private ReplacedClass() {}

  /** In static fields and blocks, {@code this} is the class that the decorators gave. */
  static void redirectThis(ClassBody body, String helper) {
    Rewriter rewriter = new ThisRewriter(helper);
    for (Property member : body.members) {
      if (member.form == Property.Form.STATIC_BLOCK) {
        rewriter.stmts(Trees.functionOf(member).body);
      } else if (member.isStatic && member.form == Property.Form.FIELD && member.value != null) {
        member.value = rewriter.expr(member.value);
      }
    }
  }

  // Private statics stay on the class as it was written:  C.#a  →  _c.home(C).#a
  static void redirectPrivateStatics(ClassBody body, String helper) {
    Set<String> names = new HashSet<>();
    for (Property member : body.members) {
      if (member.isStatic && member.key instanceof Expr.PrivateName key) {
        names.add(key.name);
      }
    }
    if (!names.isEmpty()) {
      new PrivateStaticRewriter(names, helper).properties(body.members);
    }
  }

  private static final class ThisRewriter extends Rewriter {
    private final String helper;

    ThisRewriter(String helper) {
      this.helper = helper;
    }

    @Override
    public Expr expr(Expr expr) {
      return expr.kind == Kind.THIS
          ? Js.at(expr.start, Js.member(Js.id(helper), "value"))
          : super.expr(expr);
    }

    @Override
    public void function(Function function) {
      if (function.arrow) {
        super.function(function);
      }
    }

    @Override
    public void classBody(ClassBody inner) {
      inner.parent = inner.parent == null ? null : expr(inner.parent);
      for (Property member : inner.members) {
        if (member.computed && member.key != null) {
          member.key = expr(member.key);
        }
      }
    }
  }

  private static final class PrivateStaticRewriter extends Rewriter {
    private final Set<String> names;
    private final String helper;

    PrivateStaticRewriter(Set<String> names, String helper) {
      this.names = names;
      this.helper = helper;
    }

    @Override
    public Expr expr(Expr expr) {
      expr.rewriteChildren(this);
      if (expr instanceof Expr.Member member
          && names.contains(member.name)
          && member.chain != Expr.Chain.CONTINUED) {
        member.object = home(member.object);
      } else if (expr instanceof Expr.Binary test
          && test.left instanceof Expr.PrivateName key
          && names.contains(key.name)) {
        test.right = home(test.right);
      }
      return expr;
    }

    @Override
    public Expr target(Expr target) {
      return expr(target);
    }

    private Expr home(Expr object) {
      return Js.invoke(Js.id(helper), "home", object);
    }
  }
}
