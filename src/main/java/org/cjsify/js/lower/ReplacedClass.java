package org.cjsify.js.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/** Keeps a class's static code working when a standard decorator puts another in its place. */
final class ReplacedClass {
  private ReplacedClass() {}

  /**
   * In static fields, blocks and private accessors, {@code this} is the class that the decorators
   * gave, and so is the receiver of {@code super.a}.
   */
  static void redirectThis(ClassBody body, String helper) {
    Rewriter rewriter = new ThisRewriter(helper);
    for (Property member : body.members) {
      if (member.form == Property.Form.STATIC_BLOCK) {
        rewriter.stmts(Trees.functionOf(member).body);
      } else if (member.isStatic && member.form == Property.Form.FIELD && member.value != null) {
        member.value = rewriter.expr(member.value);
      } else if (member.isStatic
          && member.key instanceof Expr.PrivateName
          && (member.form == Property.Form.GETTER || member.form == Property.Form.SETTER)) {
        rewriter.targets(Trees.functionOf(member).parameters);
        rewriter.stmts(Trees.functionOf(member).body);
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

  private static Expr replacement(String helper) {
    return Js.member(Js.id(helper), "value");
  }

  private static @Nullable Expr calleeOf(Expr expr) {
    if (expr instanceof Expr.Template template) {
      return template.tag;
    }
    return expr instanceof Expr.Call call ? call.callee : null;
  }

  // a.b(c)  →  a.b.call(_c.value, c)        a.b`c`  →  a.b.bind(_c.value)`c`
  private static void callOnReplacement(Expr use, String helper) {
    if (use instanceof Expr.Call call) {
      Expr.Member method = Js.member(call.callee, "call");
      method.chain = call.chain;
      call.callee = method;
      call.chain = call.chain == Expr.Chain.NONE ? call.chain : Expr.Chain.CONTINUED;
      call.arguments = new ArrayList<>(call.arguments);
      call.arguments.add(0, replacement(helper));
    } else if (use instanceof Expr.Template template && template.tag != null) {
      template.tag = Js.invoke(template.tag, "bind", replacement(helper));
    }
  }

  private static final class ThisRewriter extends Rewriter {
    private final String helper;

    ThisRewriter(String helper) {
      this.helper = helper;
    }

    @Override
    public Expr expr(Expr expr) {
      if (expr.kind == Kind.THIS) {
        return Js.at(expr.start, replacement(helper));
      }
      boolean callsSuper = superKey(calleeOf(expr)) != null;
      expr.rewriteChildren(this);
      if (callsSuper) {
        callOnReplacement(expr, helper);
      }
      // super.a  →  _c.inherited("a").value
      Expr key = superKey(expr);
      return key == null
          ? expr
          : Js.at(expr.start, Js.member(Js.invoke(Js.id(helper), "inherited", key), "value"));
    }

    @Override
    public Expr target(Expr target) {
      return expr(target);
    }

    private static @Nullable Expr superKey(@Nullable Expr access) {
      if (access instanceof Expr.Member member && member.object.kind == Kind.SUPER) {
        return Js.string(member.name);
      }
      return access instanceof Expr.Index index && index.object.kind == Kind.SUPER
          ? index.key
          : null;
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
      } else if (calleeOf(expr) instanceof Expr.Member method && names.contains(method.name)) {
        callOnReplacement(expr, helper);
      }
      return expr;
    }

    /** A class inside may declare the same private names for itself. */
    @Override
    public void classBody(ClassBody inner) {
      Set<String> visible = new HashSet<>(names);
      for (Property member : inner.members) {
        if (member.key instanceof Expr.PrivateName key) {
          visible.remove(key.name);
        }
      }
      inner.parent = inner.parent == null ? null : expr(inner.parent);
      new PrivateStaticRewriter(visible, helper).properties(inner.members);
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
