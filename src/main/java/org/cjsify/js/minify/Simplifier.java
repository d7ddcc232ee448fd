package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Precedence;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** The one walk that applies all the rules, to each node after its children. */
final class Simplifier extends Rewriter {
  private static final String USE_STRICT = "use strict";

  private boolean strict;
  private boolean inAsyncGenerator;

  /**
   * False in the constructor of a derived class, where {@code this} throws before {@code super}.
   */
  private boolean thisIsBound = true;

  private @Nullable Expr derivedConstructor;

  /** Whether another thread is simplifying some of the program too. */
  private boolean shares;

  private Simplifier(boolean strict) {
    this.strict = strict;
  }

  /** A walk for the functions that are declared here, while another thread has some of them. */
  private Simplifier fork() {
    Simplifier fork = new Simplifier(strict);
    fork.shares = true;
    return fork;
  }

  static void simplify(Program program) {
    Simplifier walk = new Simplifier(program.module || program.directives.contains(USE_STRICT));
    program.body = walk.list(program.body);
    if (!program.module) {
      // In an ES module each declaration stays a statement, which can be left out by itself.
      program.body = walk.moveSingleUses(program.body);
    }
  }

  /** Simplifies an ES module without joining its top-level statements. */
  static void simplifyApart(Program program) {
    new Simplifier(true).simplifyEach(program.body);
    program.body = TopLevel.tidy(program.body);
  }

  @Override
  public Expr expr(Expr expr) {
    return switch (expr.kind) {
      case IDENTIFIER -> ConstantVariables.read((Expr.Identifier) expr);
      case THIS, STRING, NUMBER -> expr;
      case MEMBER -> {
        Expr.Member member = (Expr.Member) expr;
        member.object = expr(member.object);
        yield member;
      }
      case CALL -> call((Expr.Call) expr);
      case UNARY -> unary((Expr.Unary) expr);
      case TEMPLATE -> template((Expr.Template) expr);
      case FUNCTION -> functionValue((Expr.FunctionExpr) expr);
      default -> {
        expr.rewriteChildren(this);
        yield afterChildren(expr);
      }
    };
  }

  private static Expr afterChildren(Expr expr) {
    return switch (expr.kind) {
      case BINARY -> binary((Expr.Binary) expr);
      case INDEX -> ShortForms.index((Expr.Index) expr);
      case ASSIGN -> ShortForms.assignment((Expr.Assign) expr);
      case SEQUENCE -> UnusedValues.sequence((Expr.Sequence) expr);
      case CONDITIONAL -> {
        Expr.Conditional choice = (Expr.Conditional) expr;
        yield Conditions.choose(Conditions.test(choice.test), choice.then, choice.otherwise);
      }
      case CLASS -> {
        ClassBody body = ((Expr.ClassExpr) expr).body;
        body.name = UnusedDeclarations.ownName(body.name);
        yield expr;
      }
      default -> expr;
    };
  }

  @Override
  public Expr target(Expr target) {
    target.rewriteChildren(this);
    return target.kind == Kind.INDEX ? ShortForms.index((Expr.Index) target) : target;
  }

  private static Expr binary(Expr.Binary binary) {
    if (binary.operator.isLogical()) {
      return Conditions.logical(binary);
    }
    Expr folded = ConstantFolding.binary(binary);
    return folded instanceof Expr.Binary kept && kept.operator.precedence == Precedence.EQUALS
        ? ShortForms.equality(kept)
        : folded;
  }

  private Expr unary(Expr.Unary unary) {
    Expr operand = unary.operand;
    boolean wasReference = References.isReference(operand);
    if (unary.operator.isUpdate() || (unary.operator == Operator.DELETE && wasReference)) {
      unary.operand = target(operand);
      return unary;
    }
    Expr value = expr(operand);
    if (unary.operator == Operator.NOT) {
      return ConstantFolding.place(Conditions.not(Conditions.test(value)), unary);
    }
    boolean becameReference =
        unary.operator == Operator.DELETE
            ? References.isReference(value)
            : unary.operator == Operator.TYPEOF
                && !wasReference
                && References.mattersToTypeof(value);
    unary.operand = becameReference ? References.asValue(value) : value;
    return ConstantFolding.unary(unary);
  }

  private Expr call(Expr.Call call) {
    call.callee = callee(call.callee);
    exprs(call.arguments);
    return call;
  }

  private Expr template(Expr.Template template) {
    if (template.tag != null) {
      template.tag = callee(template.tag);
    }
    exprs(template.substitutions);
    return template.tag == null ? ShortForms.template(template) : template;
  }

  private Expr callee(Expr callee) {
    Expr value = expr(callee);
    return value != callee && !References.isReference(callee) && References.mattersToCall(value)
        ? References.asValue(value)
        : value;
  }

  @Override
  public void properties(List<Property> properties) {
    super.properties(properties);
    for (int i = 0; i < properties.size(); i++) {
      if (properties.get(i).computed) {
        ShortForms.key(properties.get(i));
      }
    }
  }

  @Override
  public void classBody(ClassBody body) {
    boolean outerStrict = strict;
    Expr outerConstructor = derivedConstructor;
    strict = true;
    derivedConstructor = body.parent == null ? null : constructorOf(body);
    super.classBody(body);
    strict = outerStrict;
    derivedConstructor = outerConstructor;
  }

  private static @Nullable Expr constructorOf(ClassBody body) {
    for (Property member : body.members) {
      if (!member.isStatic
          && !member.computed
          && member.key instanceof Literal.Str key
          && key.value().equals("constructor")) {
        return member.value;
      }
    }
    return null;
  }

  private Expr functionValue(Expr.FunctionExpr value) {
    Function function = value.function;
    function(function, function.arrow ? thisIsBound : value != derivedConstructor);
    function.name = UnusedDeclarations.ownName(function.name);
    return value;
  }

  @Override
  public void function(Function function) {
    function(function, true);
  }

  private void function(Function function, boolean bindsThis) {
    boolean outerStrict = strict;
    boolean outerAsyncGenerator = inAsyncGenerator;
    boolean outerThis = thisIsBound;
    if (!function.directives.isEmpty()) {
      function.directives = neededDirectives(function.directives);
      strict |= function.directives.contains(USE_STRICT);
    }
    inAsyncGenerator = function.async && function.generator;
    thisIsBound = bindsThis;
    targets(function.parameters);
    function.body = moveSingleUses(list(function.body));
    new EarlyExits(Kind.RETURN, thisIsBound).trim(function.body);
    strict = outerStrict;
    inAsyncGenerator = outerAsyncGenerator;
    thisIsBound = outerThis;
  }

  private List<Stmt> moveSingleUses(List<Stmt> body) {
    return SingleUseLiterals.inline(SingleUseFunctions.inline(body), thisIsBound);
  }

  /** Minified code no longer has the form that asm.js prescribes, and engines would warn of it. */
  private List<String> neededDirectives(List<String> directives) {
    List<String> needed = new ArrayList<>();
    for (String directive : directives) {
      if (!directive.equals("use asm") && !(strict && directive.equals(USE_STRICT))) {
        needed.add(directive);
      }
    }
    return needed;
  }

  private List<Stmt> list(List<Stmt> stmts) {
    simplifyEach(stmts);
    List<Stmt> joined = new ArrayList<>(stmts.size());
    new Joiner(joined, thisIsBound).addAll(stmts);
    return joined;
  }

  private void simplifyEach(List<Stmt> stmts) {
    boolean large =
        stmts.size() >= LargeList.MIN_STATEMENTS && !shares && LargeList.isWorthSharing(stmts);
    boolean reachable = true;
    for (int i = 0, count = stmts.size(); i < count; i++) {
      Stmt stmt = stmts.get(i);
      if (large && stmt.kind == Kind.FUNCTION_DECLARATION) {
        continue;
      }
      stmt = reachable || Statements.isHoisted(stmt) ? stmt(stmt) : DeadCode.inList(stmt);
      stmts.set(i, stmt);
      reachable &= !Statements.jumps(stmt);
    }
    if (large) {
      // Last, so that all that the list declares is known to each of them.
      LargeList.simplifyFunctions(stmts, fork(), fork());
    }
    UnusedDeclarations.sweep(stmts);
  }

  @Override
  public void block(Stmt.Block block) {
    block.body = list(block.body);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    return switch (stmt.kind) {
      case EXPRESSION -> UnusedValues.statement(expr(((Stmt.ExprStmt) stmt).expr));
      case VAR -> variables((Stmt.Var) stmt);
      case BLOCK -> Statements.of(list(((Stmt.Block) stmt).body));
      case IF -> ifElse((Stmt.If) stmt);
      case RETURN -> returns((Stmt.Return) stmt);
      case FOR -> forLoop((Stmt.For) stmt);
      case WHILE -> {
        Stmt.While loop = (Stmt.While) stmt;
        yield forLoop(
            Node.at(new Stmt.For(null, loop.test, null, loop.body), loop.start, loop.end));
      }
      case DO_WHILE -> doWhile((Stmt.DoWhile) stmt);
      case FOR_EACH -> forEach((Stmt.ForEach) stmt);
      case SWITCH -> switchCases((Stmt.Switch) stmt);
      default -> {
        stmt.rewriteChildren(this);
        yield stmt;
      }
    };
  }

  private Stmt variables(Stmt.Var stmt) {
    for (int i = 0; i < stmt.declarators.size(); i++) {
      Stmt.Declarator declarator = stmt.declarators.get(i);
      declarator.target = target(declarator.target);
      if (declarator.value != null) {
        declarator.value = expr(declarator.value);
        ConstantVariables.learn(declarator);
      }
    }
    Keywords.relax(stmt);
    return stmt;
  }

  private Stmt ifElse(Stmt.If stmt) {
    stmt.test = Conditions.test(expr(stmt.test));
    Values.Truth truth = Values.truth(stmt.test);
    if (truth == Values.Truth.UNKNOWN) {
      stmt.then = branch(stmt.then);
      stmt.otherwise = stmt.otherwise == null ? null : branch(stmt.otherwise);
      return Branches.simplify(stmt);
    }
    Stmt taken = truth == Values.Truth.TRUE ? stmt.then : stmt.otherwise;
    Stmt skipped = truth == Values.Truth.TRUE ? stmt.otherwise : stmt.then;
    List<Stmt> kept = new ArrayList<>();
    Joiner joiner = new Joiner(kept, thisIsBound);
    if (skipped != null) {
      joiner.add(DeadCode.nested(skipped));
    }
    joiner.add(UnusedValues.statement(stmt.test));
    if (taken != null) {
      joiner.add(branch(taken));
    }
    return Statements.of(kept);
  }

  /** A function declared as a whole branch is in a block of its own. */
  private Stmt branch(Stmt stmt) {
    return stmt(Statements.isHoisted(stmt) ? new Stmt.Block(Statements.listOf(stmt)) : stmt);
  }

  private Stmt returns(Stmt.Return stmt) {
    stmt.rewriteChildren(this);
    // An async generator awaits what it returns, which takes a turn even for undefined.
    if (Values.isUndefined(stmt.value) && !inAsyncGenerator) {
      stmt.value = null;
    }
    return stmt;
  }

  private Stmt forLoop(Stmt.For loop) {
    if (loop.init != null) {
      Stmt init = stmt(loop.init);
      loop.init = init.kind == Kind.EMPTY ? null : init;
    }
    if (loop.test != null) {
      Expr test = Conditions.test(expr(loop.test));
      loop.test = Values.isConstant(test) && Values.truth(test) == Values.Truth.TRUE ? null : test;
    }
    if (loop.update != null) {
      loop.update = UnusedValues.effects(expr(loop.update));
    }
    boolean neverRuns = loop.test != null && Values.truth(loop.test) == Values.Truth.FALSE;
    loop.body = neverRuns ? DeadCode.nested(loop.body) : loopBody(loop.body);
    return loop;
  }

  private Stmt doWhile(Stmt.DoWhile loop) {
    loop.body = loopBody(loop.body);
    loop.test = Conditions.test(expr(loop.test));
    return loop;
  }

  private Stmt forEach(Stmt.ForEach loop) {
    loop.left =
        loop.left instanceof Stmt.Var variables ? stmt(variables) : target((Expr) loop.left);
    loop.right = expr(loop.right);
    loop.body = loopBody(loop.body);
    return loop;
  }

  private Stmt loopBody(Stmt body) {
    return new EarlyExits(Kind.CONTINUE, thisIsBound).trimmed(stmt(body));
  }

  private Stmt switchCases(Stmt.Switch stmt) {
    stmt.subject = expr(stmt.subject);
    for (Stmt.Case clause : stmt.cases) {
      if (clause.test != null) {
        clause.test = expr(clause.test);
      }
      clause.body = list(clause.body);
    }
    if (!stmt.cases.isEmpty()) {
      new EarlyExits(Kind.BREAK, thisIsBound).trim(stmt.cases.get(stmt.cases.size() - 1).body);
    }
    return stmt;
  }
}
