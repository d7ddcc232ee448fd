package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.FreshNames;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * Puts the statements of a function's suspending {@code $} expressions into its body. Each goes
 * before the statement that holds it, and whatever was to be evaluated earlier is saved first.
 */
final class Inliner {
  private final Frame frame;
  private final FreshNames fresh;

  /** For each placeholder, the statement that gives it its value. */
  private final IdentityHashMap<Expr, Stmt> waiting = new IdentityHashMap<>();

  /** The placeholders, and all the nodes above them. */
  private final Set<Node> holders = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The statements so far of the block that is being rebuilt. */
  private List<Stmt> out = new ArrayList<>();

  Inliner(Frame frame, FreshNames fresh) {
    this.frame = frame;
    this.fresh = fresh;
  }

  /** An expression for the variable {@code result}, as {@code statement} leaves it. */
  Expr placeholder(String result, Stmt statement) {
    Expr placeholder = Js.id(result);
    waiting.put(placeholder, statement);
    return placeholder;
  }

  List<Stmt> inline(List<Stmt> body) {
    new Marker().stmts(body);
    return rebuild(body);
  }

  private List<Stmt> rebuild(List<Stmt> body) {
    List<Stmt> outer = out;
    List<Stmt> rebuilt = new ArrayList<>();
    out = rebuilt;
    for (Stmt statement : body) {
      rebuilt.add(statement(statement));
    }
    out = outer;
    return rebuilt;
  }

  /** Emits what must run before {@code statement}, and gives what is left of it. */
  private Stmt statement(Stmt statement) {
    if (!holders.contains(statement)) {
      return statement;
    }
    if (statement instanceof Stmt.Block block) {
      block.body = rebuild(block.body);
    } else if (statement instanceof Stmt.Labeled labeled) {
      labeled.body = statement(labeled.body);
    } else if (statement instanceof Stmt.Var declaration) {
      return declarators(declaration);
    } else if (statement instanceof Stmt.While loop && holders.contains(loop.test)) {
      Stmt.If leave = new Stmt.If(Js.unary(Operator.NOT, loop.test), new Stmt.Break(null), null);
      holders.add(leave);
      holders.add(leave.test);
      loop.test = Js.bool(true);
      loop.body = new Stmt.Block(rebuild(Js.stmts(leave, loop.body)));
    } else if (statement instanceof Stmt.If choice && holders.contains(nextArm(choice))) {
      return ladder(choice);
    } else {
      operands(statement);
    }
    return statement;
  }

  /** Arms go side by side, since a test's statements would put each inside the one before it. */
  private Stmt ladder(Stmt.If first) {
    String label = fresh.next("chosen");
    List<Stmt> arms = new ArrayList<>();
    Stmt.If arm = first;
    for (Stmt.If next = nextArm(arm); holders.contains(next); next = nextArm(arm)) {
      ((Stmt.Block) arm.then).body.add(new Stmt.Break(label));
      arm.otherwise = null;
      arms.add(arm);
      arm = Objects.requireNonNull(next);
    }
    arms.add(arm);
    return Js.at(first.start, new Stmt.Labeled(label, new Stmt.Block(rebuild(arms))));
  }

  private static Stmt.@Nullable If nextArm(Stmt.If arm) {
    return arm.otherwise instanceof Stmt.If next ? next : null;
  }

  /** A later value may read an earlier name, so each declarator becomes a statement. */
  private Stmt declarators(Stmt.Var declaration) {
    Stmt last = null;
    for (Stmt.Declarator declarator : declaration.declarators) {
      if (last != null) {
        out.add(last);
      }
      Expr value = declarator.value == null ? null : lift(declarator.value);
      last = Js.at(declaration.start, Js.declare(declaration.keyword, declarator.target, value));
    }
    return Objects.requireNonNull(last);
  }

  /** Emits what must run before {@code expr}, and gives what is left of it. */
  private Expr lift(Expr expr) {
    if (!holders.contains(expr)) {
      return expr;
    }
    Stmt body = waiting.get(expr);
    if (body != null) {
      out.add(statement(body));
    } else if (expr instanceof Expr.Binary binary
        && binary.operator.isLogical()
        && holders.contains(binary.right)) {
      return logical(binary);
    } else if (expr instanceof Expr.Conditional choice) {
      String result = frame.temporary(fresh, "saved");
      Expr test = lift(choice.test);
      out.add(new Stmt.If(test, branch(result, choice.then), branch(result, choice.otherwise)));
      return Js.id(result);
    } else if (expr instanceof Expr.Assign assign) {
      return assignment(assign);
    } else if (expr instanceof Expr.Unary unary && unary.operator == Operator.DELETE) {
      return chain(unary.operand, true);
    } else if (subjectOf(expr) != null) {
      return chain(expr, false);
    } else {
      operands(expr);
    }
    return expr;
  }

  private Expr logical(Expr.Binary binary) {
    String result = frame.temporary(fresh, "saved");
    store(result, lift(binary.left));
    Expr test =
        binary.operator == Operator.AND ? Js.id(result) : Js.unary(Operator.NOT, Js.id(result));
    out.add(new Stmt.If(test, branch(result, binary.right), null));
    return Js.id(result);
  }

  private Stmt branch(String result, Expr value) {
    List<Stmt> outer = out;
    Stmt.Block block = Js.block();
    out = block.body;
    store(result, lift(value));
    out = outer;
    return block;
  }

  private Expr assignment(Expr.Assign assign) {
    assign.target = lift(assign.target);
    if (!holders.contains(assign.value)) {
      return assign;
    }
    if (assign.target instanceof Expr.Member member) {
      member.object = save(member.object);
    } else if (assign.target instanceof Expr.Index index) {
      index.object = save(index.object);
      index.key = save(index.key);
    }
    if (assign.operator == Operator.ASSIGN) {
      assign.value = lift(assign.value);
      return assign;
    }
    Expr before = save(assign.target);
    return Js.at(
        assign.start,
        Js.assign(assign.target, new Expr.Assign(assign.operator, before, lift(assign.value))));
  }

  /** A run of accesses and calls, in which each optional step becomes an {@code if}. */
  private Expr chain(Expr last, boolean deletes) {
    List<Expr> steps = new ArrayList<>();
    Expr base = last;
    for (Expr subject = subjectOf(base); subject != null; subject = subjectOf(base)) {
      steps.add(base);
      boolean inParentheses = roleOf(base) == Expr.Chain.NONE && roleOf(subject) != Expr.Chain.NONE;
      base = subject;
      if (inParentheses) {
        break;
      }
    }
    List<Stmt> outer = out;
    String result = null;
    if (roleOf(last) != Expr.Chain.NONE) {
      result = frame.temporary(fresh, "saved");
      store(result, deletes ? Js.bool(true) : Js.undefined());
    }
    Expr value = lift(base);
    for (int i = steps.size() - 1; i >= 0; i--) {
      value = Js.at(last.start, step(value, steps.get(i)));
    }
    value = deletes ? Js.unary(Operator.DELETE, value) : value;
    if (result == null) {
      return value;
    }
    store(result, value);
    out = outer;
    return Js.id(result);
  }

  private Expr step(Expr subject, Expr step) {
    boolean optional = roleOf(step) == Expr.Chain.OPTIONAL;
    if (step instanceof Expr.Member member) {
      member.object = optional ? guard(save(subject)) : subject;
      member.chain = Expr.Chain.NONE;
      return member;
    }
    if (step instanceof Expr.Index index) {
      Expr object = optional || holders.contains(index.key) ? save(subject) : subject;
      return new Expr.Index(optional ? guard(object) : object, lift(index.key));
    }
    return call(subject, ((Expr.Call) step).arguments, optional);
  }

  private Expr call(Expr callee, List<Expr> arguments, boolean optional) {
    if (!optional && arguments.stream().noneMatch(holders::contains)) {
      return new Expr.Call(callee, arguments);
    }
    Expr receiver = saveReceiver(callee);
    Expr function = optional ? guard(save(callee)) : save(callee);
    operands(new Expr.ArrayLiteral(arguments));
    if (receiver == null) {
      return new Expr.Call(function, arguments);
    }
    arguments.add(0, receiver.kind == Kind.SUPER ? new Expr.This() : receiver);
    return new Expr.Call(Js.member(function, "call"), arguments);
  }

  private @Nullable Expr saveReceiver(Expr callee) {
    if (roleOf(callee) != Expr.Chain.NONE) {
      return null;
    } else if (callee instanceof Expr.Member member) {
      member.object = save(member.object);
      return member.object;
    } else if (callee instanceof Expr.Index index) {
      index.object = save(index.object);
      return index.object;
    }
    return null;
  }

  /** From here to the end of the chain, statements run only if {@code subject} exists. */
  private Expr guard(Expr subject) {
    Stmt.Block rest = Js.block();
    out.add(new Stmt.If(Js.exists(subject), rest, null));
    out = rest.body;
    return subject;
  }

  private static @Nullable Expr subjectOf(Expr expr) {
    return switch (expr.kind) {
      case MEMBER -> ((Expr.Member) expr).object;
      case INDEX -> ((Expr.Index) expr).object;
      case CALL -> ((Expr.Call) expr).callee;
      default -> null;
    };
  }

  private static Expr.Chain roleOf(Expr expr) {
    return switch (expr.kind) {
      case MEMBER -> ((Expr.Member) expr).chain;
      case INDEX -> ((Expr.Index) expr).chain;
      case CALL -> ((Expr.Call) expr).chain;
      default -> Expr.Chain.NONE;
    };
  }

  /** Evaluates {@code value} now, and gives an expression that stands for it later. */
  private Expr save(Expr value) {
    if (value instanceof Literal || value.kind == Kind.SUPER || value.kind == Kind.FUNCTION) {
      return value;
    }
    if (value instanceof Expr.Spread spread) {
      return new Expr.Spread(save(Js.array(spread)));
    }
    String name = frame.temporary(fresh, "saved");
    store(name, value);
    return Js.at(value.start, Js.id(name));
  }

  private void store(String name, Expr value) {
    out.add(Js.statement(Lowering.keep(name, value)));
  }

  /** For a node that evaluates all its operands in order: lifts each, and saves the earlier. */
  private void operands(Node node) {
    Counter counter = new Counter();
    node.rewriteChildren(counter);
    node.rewriteChildren(new Operands(counter.count, node.kind == Kind.TEMPLATE));
  }

  /** A visit to a node's own operands and statements, and not to what they hold. */
  private abstract static class Shallow extends Rewriter {
    @Override
    public Expr target(Expr target) {
      return target;
    }

    @Override
    public Stmt stmt(Stmt stmt) {
      return stmt;
    }

    @Override
    public void block(Stmt.Block block) {
      stmt(block);
    }
  }

  private final class Counter extends Shallow {
    int count;

    @Override
    public Expr expr(Expr expr) {
      count += holders.contains(expr) ? 1 : 0;
      return expr;
    }
  }

  private final class Operands extends Shallow {
    private final boolean asText;
    private int holdersLeft;

    Operands(int holdersLeft, boolean asText) {
      this.holdersLeft = holdersLeft;
      this.asText = asText;
    }

    @Override
    public Expr expr(Expr expr) {
      holdersLeft -= holders.contains(expr) ? 1 : 0;
      Expr value = lift(expr);
      if (holdersLeft == 0) {
        return value;
      }
      return save(asText ? new Expr.Template(null, List.of("", ""), Js.exprs(value)) : value);
    }

    @Override
    public Stmt stmt(Stmt stmt) {
      List<Stmt> rebuilt = rebuild(Js.stmts(stmt));
      return rebuilt.size() == 1 ? rebuilt.get(0) : new Stmt.Block(rebuilt);
    }
  }

  /** Finds the holders. A function inside has been through an inliner of its own. */
  private final class Marker extends Rewriter {
    private int found;

    @Override
    public Expr expr(Expr expr) {
      int before = found;
      Stmt body = waiting.get(expr);
      if (body == null) {
        expr.rewriteChildren(this);
      } else {
        found++;
        stmt(body);
      }
      mark(expr, before);
      return expr;
    }

    @Override
    public Expr target(Expr target) {
      return expr(target);
    }

    @Override
    public Stmt stmt(Stmt stmt) {
      int before = found;
      stmt.rewriteChildren(this);
      mark(stmt, before);
      return stmt;
    }

    @Override
    public void block(Stmt.Block block) {
      stmt(block);
    }

    @Override
    public void function(Function function) {}

    private void mark(Node node, int foundBefore) {
      if (found > foundBefore) {
        holders.add(node);
      }
    }
  }
}
