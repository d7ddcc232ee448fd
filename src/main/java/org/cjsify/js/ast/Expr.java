package org.cjsify.js.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. {@link Literal} and {@link Pattern} hold the rest of its kinds. */
public abstract class Expr extends Node {
  /** Whether the source had parentheses round it. The printer works out its own. */
  public boolean parenthesized;

  Expr(Kind kind) {
    super(kind);
  }

  /** The part that an access or call plays in an optional chain. */
  public enum Chain {
    /** None: if its subject is a chain, parentheses end that chain. */
    NONE,
    /** It is written with {@code ?.}. */
    OPTIONAL,
    /** It follows a {@code ?.}, and is skipped with it. */
    CONTINUED
  }

  /** A name that is declared, read or written. */
  public static final class Identifier extends Expr {
    public String name;

    /** Set by scope analysis. */
    public @Nullable Binding binding;

    public Identifier(String name) {
      super(Kind.IDENTIFIER);
      this.name = name;
    }
  }

  /** A class member's key, or the left of {@code in}. The name includes its {@code #}. */
  public static final class PrivateName extends Expr {
    public String name;

    public PrivateName(String name) {
      super(Kind.PRIVATE_NAME);
      this.name = name;
    }
  }

  /** {@code this}. */
  public static final class This extends Expr {

    public This() {
      super(Kind.THIS);
    }
  }

  /** {@code super}. */
  public static final class Super extends Expr {

    public Super() {
      super(Kind.SUPER);
    }
  }

  /** {@code new.target}. */
  public static final class NewTarget extends Expr {

    public NewTarget() {
      super(Kind.NEW_TARGET);
    }
  }

  /** {@code import.meta}. */
  public static final class ImportMeta extends Expr {

    public ImportMeta() {
      super(Kind.IMPORT_META);
    }
  }

  /** {@code import(request, options)}. */
  public static final class ImportCall extends Expr {
    public Expr request;
    public @Nullable Expr options;

    public ImportCall(Expr request, @Nullable Expr options) {
      super(Kind.IMPORT_CALL);
      this.request = request;
      this.options = options;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      request = rewriter.expr(request);
      if (options != null) {
        options = rewriter.expr(options);
      }
    }
  }

  /** A template, which has one more piece of text than it has substitutions. */
  public static final class Template extends Expr {
    public @Nullable Expr tag;

    /** Each piece as it is written, escapes and all. */
    public List<String> raws;

    public List<Expr> substitutions;

    public Template(@Nullable Expr tag, List<String> raws, List<Expr> substitutions) {
      super(Kind.TEMPLATE);
      this.tag = tag;
      this.raws = raws;
      this.substitutions = substitutions;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      if (tag != null) {
        tag = rewriter.expr(tag);
      }
      rewriter.exprs(substitutions);
    }
  }

  /** An array, whose items may be {@link Spread} or {@link Hole}. */
  public static final class ArrayLiteral extends Expr {
    public List<Expr> items;

    public ArrayLiteral(List<Expr> items) {
      super(Kind.ARRAY);
      this.items = items;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      rewriter.exprs(items);
    }
  }

  /** An item left out of an array or array pattern. */
  public static final class Hole extends Expr {

    public Hole() {
      super(Kind.HOLE);
    }
  }

  /** {@code ...value} among items or arguments. */
  public static final class Spread extends Expr {
    public Expr value;

    public Spread(Expr value) {
      super(Kind.SPREAD);
      this.value = value;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      value = rewriter.expr(value);
    }
  }

  /** An object. */
  public static final class ObjectLiteral extends Expr {
    public List<Property> properties;

    public ObjectLiteral(List<Property> properties) {
      super(Kind.OBJECT);
      this.properties = properties;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      rewriter.properties(properties);
    }
  }

  /** A function, an arrow, or the value of a method. */
  public static final class FunctionExpr extends Expr {
    public Function function;

    public FunctionExpr(Function function) {
      super(Kind.FUNCTION);
      this.function = function;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      rewriter.function(function);
    }
  }

  /** A class as a value. */
  public static final class ClassExpr extends Expr {
    public ClassBody body;

    public ClassExpr(ClassBody body) {
      super(Kind.CLASS);
      this.body = body;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      rewriter.classBody(body);
    }
  }

  /** A prefix or postfix operator, {@code ++} and {@code --} included. */
  public static final class Unary extends Expr {
    public Operator operator;
    public Expr operand;

    public Unary(Operator operator, Expr operand) {
      super(Kind.UNARY);
      this.operator = operator;
      this.operand = operand;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      operand = operator.isUpdate() ? rewriter.target(operand) : rewriter.expr(operand);
    }
  }

  /** Any infix operator but assignment and the comma. */
  public static final class Binary extends Expr {
    public Operator operator;
    public Expr left;
    public Expr right;

    public Binary(Operator operator, Expr left, Expr right) {
      super(Kind.BINARY);
      this.operator = operator;
      this.left = left;
      this.right = right;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      left = rewriter.expr(left);
      right = rewriter.expr(right);
    }
  }

  /** {@code =} or a compound assignment. */
  public static final class Assign extends Expr {
    public Operator operator;
    public Expr target;
    public Expr value;

    public Assign(Operator operator, Expr target, Expr value) {
      super(Kind.ASSIGN);
      this.operator = operator;
      this.target = target;
      this.value = value;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      target = rewriter.target(target);
      value = rewriter.expr(value);
    }
  }

  /** {@code test ? then : otherwise}. */
  public static final class Conditional extends Expr {
    public Expr test;
    public Expr then;
    public Expr otherwise;

    public Conditional(Expr test, Expr then, Expr otherwise) {
      super(Kind.CONDITIONAL);
      this.test = test;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      test = rewriter.expr(test);
      then = rewriter.expr(then);
      otherwise = rewriter.expr(otherwise);
    }
  }

  /** Two or more expressions with commas between. */
  public static final class Sequence extends Expr {
    public List<Expr> items;

    public Sequence(List<Expr> items) {
      super(Kind.SEQUENCE);
      this.items = items;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      rewriter.exprs(items);
    }
  }

  /** {@code object.name}; a private name includes its {@code #}. */
  public static final class Member extends Expr {
    public Expr object;
    public String name;
    public int nameStart = NOWHERE;
    public Chain chain = Chain.NONE;

    public Member(Expr object, String name) {
      super(Kind.MEMBER);
      this.object = object;
      this.name = name;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      object = rewriter.expr(object);
    }
  }

  /** {@code object[key]}. */
  public static final class Index extends Expr {
    public Expr object;
    public Expr key;
    public Chain chain = Chain.NONE;

    public Index(Expr object, Expr key) {
      super(Kind.INDEX);
      this.object = object;
      this.key = key;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      object = rewriter.expr(object);
      key = rewriter.expr(key);
    }
  }

  /** A call. */
  public static final class Call extends Expr {
    public Expr callee;
    public List<Expr> arguments;
    public Chain chain = Chain.NONE;

    /** Whether it may be left out if its value is unused, as a {@code @__PURE__} comment says. */
    public boolean pure;

    public Call(Expr callee, List<Expr> arguments) {
      super(Kind.CALL);
      this.callee = callee;
      this.arguments = arguments;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      callee = rewriter.expr(callee);
      rewriter.exprs(arguments);
    }
  }

  /** {@code new callee(arguments)}. */
  public static final class New extends Expr {
    public Expr callee;
    public List<Expr> arguments;

    /** As {@link Call#pure}. */
    public boolean pure;

    public New(Expr callee, List<Expr> arguments) {
      super(Kind.NEW);
      this.callee = callee;
      this.arguments = arguments;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      callee = rewriter.expr(callee);
      rewriter.exprs(arguments);
    }
  }

  /** {@code await value}. */
  public static final class Await extends Expr {
    public Expr value;

    public Await(Expr value) {
      super(Kind.AWAIT);
      this.value = value;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      value = rewriter.expr(value);
    }
  }

  /** {@code yield value}, or {@code yield* value} if it delegates. */
  public static final class Yield extends Expr {
    public @Nullable Expr value;
    public boolean delegates;

    public Yield(@Nullable Expr value, boolean delegates) {
      super(Kind.YIELD);
      this.value = value;
      this.delegates = delegates;
    }

    @Override
    public void rewriteChildren(Rewriter rewriter) {
      if (value != null) {
        value = rewriter.expr(value);
      }
    }
  }
}
