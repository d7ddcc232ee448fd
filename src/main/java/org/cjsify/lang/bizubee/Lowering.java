package org.cjsify.lang.bizubee;

import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.FreshNames;
import org.cjsify.js.build.Js;
import org.cjsify.lang.bizubee.Expression.Name;
import org.jspecify.annotations.Nullable;

/** Turns a checked file into JavaScript: the state that the parts share, and the top level. */
final class Lowering {
  final Facts facts;
  final FreshNames fresh;
  final Helpers helpers;
  final ExpressionLowering expressions;
  final AccessLowering accesses;
  final DefinitionLowering definitions;
  final StatementLowering statements;
  Frame frame = new Frame();

  /** The name of the object that is {@code this} at the top of an ES module, once it is used. */
  private @Nullable String moduleThis;

  /** Renames a declared {@code globalThis}, which would hide the last way to the built-ins. */
  private @Nullable Binding localGlobalThis;

  Lowering(Facts facts, FreshNames fresh, Helpers helpers) {
    this.facts = facts;
    this.fresh = fresh;
    this.helpers = helpers;
    expressions = new ExpressionLowering(this);
    accesses = new AccessLowering(this);
    definitions = new DefinitionLowering(this);
    statements = new StatementLowering(this);
  }

  Program program(List<Statement> file) {
    List<Stmt> body = facts.module ? new ModuleLowering(this).module(file) : statements.list(file);
    Program program = new Program(complete(body));
    program.module = facts.module;
    if (!facts.module) {
      program.directives = List.of("use strict");
    } else if (moduleThis != null) {
      program.body.add(0, Js.declare(Stmt.Keyword.CONST, Js.id(moduleThis), Js.object()));
    }
    return program;
  }

  /** Gives the current frame's body the declarations that it turned out to need. */
  List<Stmt> complete(List<Stmt> lowered) {
    List<Stmt> body = frame.inliner == null ? lowered : frame.inliner.inline(lowered);
    for (Map.Entry<Frame.Loan, String> loan : frame.loans.entrySet()) {
      body.add(0, Js.declare(Stmt.Keyword.CONST, Js.id(loan.getValue()), loanValue(loan.getKey())));
    }
    if (!frame.temporaries.isEmpty()) {
      body.add(0, Js.declareAll(frame.temporaries));
    }
    return body;
  }

  /** Loans are arrows, since a constructor has no {@code this} until it calls {@code super}. */
  private Expr loanValue(Frame.Loan loan) {
    return switch (loan) {
      case THIS -> Js.arrow(Js.exprs(), new Expr.This());
      case ARGUMENTS -> Js.id("arguments");
      case SUPER_CALL ->
          Js.arrow(
              Js.exprs(new Pattern.Rest(Js.id("values"))),
              Js.call(new Expr.Super(), new Expr.Spread(Js.id("values"))));
      case SUPER_MEMBER -> superReference();
    };
  }

  private Expr superReference() {
    Expr read = Js.arrow(Js.exprs(), new Expr.Index(new Expr.Super(), Js.id("key")));
    Expr store = Js.assign(new Expr.Index(new Expr.Super(), Js.id("key")), Js.id("value"));
    Expr write = Js.arrow(Js.exprs(Js.id("value")), store);
    return Js.arrow(Js.exprs(Js.id("key")), Js.call(helpers.use(Helpers.REFERENCE), read, write));
  }

  String temporary(String hint) {
    return frame.temporary(fresh, hint);
  }

  Expr thisValue(int start) {
    if (frame.hasTopThis && facts.module) {
      if (moduleThis == null) {
        moduleThis = fresh.next("this");
      }
      return Js.at(start, Js.id(moduleThis));
    }
    Frame lender = frame.thisLender;
    return Js.at(
        start, lender == null ? new Expr.This() : Js.call(lender.lend(fresh, Frame.Loan.THIS)));
  }

  /** A name as it is declared or assigned. */
  Expr.Identifier identifier(Name name) {
    Expr.Identifier identifier = Js.at(name.start(), Js.id(name.text()));
    if (name.text().equals("globalThis") && !facts.free.get(name.start())) {
      if (localGlobalThis == null) {
        localGlobalThis = new Binding(name.text(), Binding.Origin.LET, null);
        localGlobalThis.printedName = fresh.next(name.text());
      }
      identifier.binding = localGlobalThis;
    }
    return identifier;
  }

  /** A name as it is read. One that the file declares elsewhere may be a missing global. */
  Expr read(Name name) {
    if (frame.argumentsLender != null && name.text().equals("arguments")) {
      return Js.at(name.start(), frame.argumentsLender.lend(fresh, Frame.Loan.ARGUMENTS));
    }
    if (!facts.free.get(name.start()) || !facts.variables.contains(name.text())) {
      return identifier(name);
    }
    Expr type = Js.unary(Operator.TYPEOF, identifier(name));
    Expr missing = Js.binary(type, Operator.STRICT_EQUAL, Js.string("undefined"));
    return Js.at(name.start(), Js.conditional(missing, Js.undefined(), identifier(name)));
  }

  /** A call of one of the real {@code Math}'s functions, whatever that name means in the file. */
  Expr math(String function, Expr... arguments) {
    Expr math =
        facts.declared.contains("Math") ? Js.member(Js.id("globalThis"), "Math") : Js.id("Math");
    return Js.invoke(math, function, arguments);
  }

  /** {@code name = value}, for a temporary. A function or class must not take that name. */
  static Expr keep(String name, Expr value) {
    boolean takesName = value.kind == Kind.FUNCTION || value.kind == Kind.CLASS;
    Expr kept = takesName ? Js.sequence(Js.number(0), value) : value;
    return Js.at(value.start, Js.assign(Js.id(name), kept));
  }
}
