package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.Stmt.Keyword;
import org.cjsify.js.build.Js;
import org.cjsify.lang.spider.Statement.Clause;
import org.jspecify.annotations.Nullable;

/** Lowers a switch to {@code if} statements, which leave {@code break} to the enclosing loop. */
final class SwitchLowering {
  private final Lowering file;

  /** The index of the clause being lowered, in the nearest switch. */
  private int clause;

  private boolean fallsThrough;

  SwitchLowering(Lowering file) {
    this.file = file;
  }

  Stmt lower(Statement.Switch statement) {
    Expr value = file.expressions.lower(statement.value());
    Stmt.Block result = Js.block(Js.declare(Keyword.CONST, subject(), value));
    int outerClause = clause;
    boolean outerFallsThrough = fallsThrough;
    fallsThrough = false;
    List<Stmt> bodies = new ArrayList<>();
    for (clause = 0; clause < statement.clauses().size(); clause++) {
      bodies.add(file.statements.block(statement.clauses().get(clause).body()));
    }
    if (fallsThrough) {
      chooseThenRun(statement.clauses(), bodies, result.body);
    } else {
      result.body.add(choose(statement.clauses(), bodies));
    }
    clause = outerClause;
    fallsThrough = outerFallsThrough;
    return result;
  }

  Stmt fallthrough() {
    fallsThrough = true;
    return select(clause + 1);
  }

  /** The tests only pick a number, which a body may then advance to run the next one too. */
  private void chooseThenRun(List<Clause> clauses, List<Stmt> bodies, List<Stmt> out) {
    List<Stmt> selections = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      selections.add(select(i));
    }
    out.add(Js.declare(Keyword.LET, file.names.id("clause"), null));
    out.add(choose(clauses, selections));
    for (int i = 0; i < clauses.size(); i++) {
      Expr selected = Js.binary(file.names.id("clause"), Operator.STRICT_EQUAL, Js.number(i));
      out.add(Js.at(clauses.get(i).start(), new Stmt.If(selected, bodies.get(i), null)));
    }
  }

  private Stmt select(int index) {
    return Js.statement(Js.assign(file.names.id("clause"), Js.number(index)));
  }

  private Stmt choose(List<Clause> clauses, List<Stmt> outcomes) {
    List<Stmt.If> branches = new ArrayList<>();
    Stmt otherwise = null;
    for (int i = 0; i < clauses.size(); i++) {
      Expr any = null;
      for (Term test : clauses.get(i).tests()) {
        any = join(any, Operator.OR, matches(test));
      }
      if (any == null) {
        otherwise = outcomes.get(i);
      } else {
        branches.add(Js.at(clauses.get(i).start(), new Stmt.If(any, outcomes.get(i), null)));
      }
    }
    return StatementLowering.ladder(branches, otherwise);
  }

  private Expr matches(Term test) {
    if (test instanceof Term.Range range) {
      Expr above = range.from() == null ? null : compare(Operator.GREATER_EQUAL, range.from());
      Operator below = range.inclusive() ? Operator.LESS_EQUAL : Operator.LESS;
      if (range.to() != null) {
        return join(above, Operator.AND, compare(below, range.to()));
      }
      return Objects.requireNonNull(above);
    }
    return test instanceof Term.ArrayOf array
        ? startsWith(array.items())
        : compare(Operator.STRICT_EQUAL, test);
  }

  private Expr startsWith(List<Term> items) {
    Expr length = Js.member(subject(), "length");
    Expr longEnough = Js.binary(length, Operator.GREATER_EQUAL, Js.number(items.size()));
    Expr all = Js.binary(Js.exists(subject()), Operator.AND, longEnough);
    for (int i = 0; i < items.size(); i++) {
      if (!(items.get(i) instanceof Term.Hole)) {
        Expr item = new Expr.Index(subject(), Js.number(i));
        Expr same = Js.binary(item, Operator.STRICT_EQUAL, file.expressions.lower(items.get(i)));
        all = Js.binary(all, Operator.AND, same);
      }
    }
    return all;
  }

  private Expr compare(Operator operator, Term bound) {
    return Js.binary(subject(), operator, file.expressions.lower(bound));
  }

  private Expr subject() {
    return file.names.id("value");
  }

  private static Expr join(@Nullable Expr left, Operator operator, Expr right) {
    return left == null ? right : Js.binary(left, operator, right);
  }
}
