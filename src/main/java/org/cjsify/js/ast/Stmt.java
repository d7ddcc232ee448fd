package org.cjsify.js.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. {@link ModuleStmt} holds imports and exports. */
public abstract class Stmt extends Node {
  Stmt(Kind kind) {
    super(kind);
  }

  /** The word that starts a {@link Var}. */
  public enum Keyword {
    VAR,
    LET,
    CONST
  }

  /** One target of a {@link Var}, with its value. */
  public static final class Declarator {
    public Expr target;
    public @Nullable Expr value;

    public Declarator(Expr target, @Nullable Expr value) {
      this.target = target;
      this.value = value;
    }
  }

  /** A clause of a {@link Switch}; {@code default} has no test. */
  public static final class Case {
    public @Nullable Expr test;
    public List<Stmt> body;
    public int start = NOWHERE;

    public Case(@Nullable Expr test, List<Stmt> body) {
      this.test = test;
      this.body = body;
    }
  }

  /** A lone semicolon. */
  public static final class Empty extends Stmt {

    public Empty() {
      super(Kind.EMPTY);
    }
  }

  /** {@code debugger}. */
  public static final class Debugger extends Stmt {

    public Debugger() {
      super(Kind.DEBUGGER);
    }
  }

  /** An expression as a statement. It is never a directive. */
  public static final class ExprStmt extends Stmt {
    public Expr expr;

    public ExprStmt(Expr expr) {
      super(Kind.EXPRESSION);
      this.expr = expr;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      expr = rewriter.expr(expr);
    }
  }

  /** Statements in braces. */
  public static final class Block extends Stmt {
    public List<Stmt> body;

    /** Set by scope analysis if it declares anything. */
    public @Nullable Scope scope;

    public Block(List<Stmt> body) {
      super(Kind.BLOCK);
      this.body = body;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      rewriter.stmts(body);
    }
  }

  /** {@code var}, {@code let} or {@code const}. */
  public static final class Var extends Stmt {
    public Keyword keyword;
    public List<Declarator> declarators;

    public Var(Keyword keyword, List<Declarator> declarators) {
      super(Kind.VAR);
      this.keyword = keyword;
      this.declarators = declarators;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      for (int i = 0; i < declarators.size(); i++) {
        Declarator declarator = declarators.get(i);
        declarator.target = rewriter.target(declarator.target);
        if (declarator.value != null) {
          declarator.value = rewriter.expr(declarator.value);
        }
      }
    }
  }

  /** A function declaration; only a default export may lack a name. */
  public static final class FunctionDecl extends Stmt {
    public Function function;

    public FunctionDecl(Function function) {
      super(Kind.FUNCTION_DECLARATION);
      this.function = function;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      rewriter.function(function);
    }
  }

  /** A class declaration; only a default export may lack a name. */
  public static final class ClassDecl extends Stmt {
    public ClassBody body;

    public ClassDecl(ClassBody body) {
      super(Kind.CLASS_DECLARATION);
      this.body = body;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      rewriter.classBody(body);
    }
  }

  /** {@code if}. */
  public static final class If extends Stmt {
    public Expr test;
    public Stmt then;
    public @Nullable Stmt otherwise;

    public If(Expr test, Stmt then, @Nullable Stmt otherwise) {
      super(Kind.IF);
      this.test = test;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      test = rewriter.expr(test);
      then = rewriter.stmt(then);
      if (otherwise != null) {
        otherwise = rewriter.stmt(otherwise);
      }
    }
  }

  /** A three-part loop, whose first part is a {@link Var} or an {@link ExprStmt}. */
  public static final class For extends Stmt {
    public @Nullable Stmt init;
    public @Nullable Expr test;
    public @Nullable Expr update;
    public Stmt body;

    /** Set by scope analysis if it declares anything. */
    public @Nullable Scope scope;

    public For(@Nullable Stmt init, @Nullable Expr test, @Nullable Expr update, Stmt body) {
      super(Kind.FOR);
      this.init = init;
      this.test = test;
      this.update = update;
      this.body = body;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      if (init != null) {
        init = rewriter.stmt(init);
      }
      if (test != null) {
        test = rewriter.expr(test);
      }
      if (update != null) {
        update = rewriter.expr(update);
      }
      body = rewriter.stmt(body);
    }
  }

  /** {@code for in}, {@code for of} or {@code for await}. */
  public static final class ForEach extends Stmt {

    /** A {@link Var} with one declarator, or a target. */
    public Node left;

    public boolean of;
    public Expr right;
    public Stmt body;
    public boolean await;

    /** Set by scope analysis if it declares anything. */
    public @Nullable Scope scope;

    public ForEach(Node left, boolean of, Expr right, Stmt body) {
      super(Kind.FOR_EACH);
      this.left = left;
      this.of = of;
      this.right = right;
      this.body = body;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      if (left instanceof Expr target) {
        left = rewriter.target(target);
      } else {
        left.rewriteChildren(rewriter);
      }
      right = rewriter.expr(right);
      body = rewriter.stmt(body);
    }
  }

  /** {@code while}. */
  public static final class While extends Stmt {
    public Expr test;
    public Stmt body;

    public While(Expr test, Stmt body) {
      super(Kind.WHILE);
      this.test = test;
      this.body = body;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      test = rewriter.expr(test);
      body = rewriter.stmt(body);
    }
  }

  /** {@code do ... while}. */
  public static final class DoWhile extends Stmt {
    public Stmt body;
    public Expr test;

    public DoWhile(Stmt body, Expr test) {
      super(Kind.DO_WHILE);
      this.body = body;
      this.test = test;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      body = rewriter.stmt(body);
      test = rewriter.expr(test);
    }
  }

  /** {@code return}. */
  public static final class Return extends Stmt {
    public @Nullable Expr value;

    public Return(@Nullable Expr value) {
      super(Kind.RETURN);
      this.value = value;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      if (value != null) {
        value = rewriter.expr(value);
      }
    }
  }

  /** {@code throw}. */
  public static final class Throw extends Stmt {
    public Expr value;

    public Throw(Expr value) {
      super(Kind.THROW);
      this.value = value;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      value = rewriter.expr(value);
    }
  }

  /** {@code break}. */
  public static final class Break extends Stmt {
    public @Nullable String label;

    public Break(@Nullable String label) {
      super(Kind.BREAK);
      this.label = label;
    }
  }

  /** {@code continue}. */
  public static final class Continue extends Stmt {
    public @Nullable String label;

    public Continue(@Nullable String label) {
      super(Kind.CONTINUE);
      this.label = label;
    }
  }

  /** A statement with a label. */
  public static final class Labeled extends Stmt {
    public String label;
    public Stmt body;

    public Labeled(String label, Stmt body) {
      super(Kind.LABELED);
      this.label = label;
      this.body = body;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      body = rewriter.stmt(body);
    }
  }

  /** {@code switch}. */
  public static final class Switch extends Stmt {
    public Expr subject;
    public List<Case> cases;

    /** Set by scope analysis if it declares anything. */
    public @Nullable Scope scope;

    public Switch(Expr subject, List<Case> cases) {
      super(Kind.SWITCH);
      this.subject = subject;
      this.cases = cases;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      subject = rewriter.expr(subject);
      for (Case clause : cases) {
        if (clause.test != null) {
          clause.test = rewriter.expr(clause.test);
        }
        rewriter.stmts(clause.body);
      }
    }
  }

  /** {@code try}, with a handler, a finalizer or both. */
  public static final class Try extends Stmt {
    public Block body;
    public @Nullable Expr parameter;
    public @Nullable Block handler;
    public @Nullable Block finalizer;

    /** The scope of the parameter, set by scope analysis. */
    public @Nullable Scope scope;

    public Try(
        Block body, @Nullable Expr parameter, @Nullable Block handler, @Nullable Block finalizer) {
      super(Kind.TRY);
      this.body = body;
      this.parameter = parameter;
      this.handler = handler;
      this.finalizer = finalizer;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      rewriter.block(body);
      if (parameter != null) {
        parameter = rewriter.target(parameter);
      }
      if (handler != null) {
        rewriter.block(handler);
      }
      if (finalizer != null) {
        rewriter.block(finalizer);
      }
    }
  }

  /** {@code with}. */
  public static final class With extends Stmt {
    public Expr object;
    public Stmt body;

    public With(Expr object, Stmt body) {
      super(Kind.WITH);
      this.object = object;
      this.body = body;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      object = rewriter.expr(object);
      body = rewriter.stmt(body);
    }
  }
}
