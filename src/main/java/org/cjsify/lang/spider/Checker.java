package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.cjsify.lang.spider.Statement.Block;
import org.cjsify.lang.spider.Statement.Exported;
import org.cjsify.lang.spider.Term.Func;
import org.cjsify.lang.spider.Term.Name;
import org.jspecify.annotations.Nullable;

/** Checks the names of a file, and that each statement is in a place that allows it. */
final class Checker {
  /** What the lowering needs to know of a sound file, beside the symbol of each name. */
  record Facts(Scopes scopes, IdentityHashMap<Func, Home> homes, boolean exports) {}

  /** What the nearest function or {@code go} block allows at a point. */
  private static final class Frame {
    private final boolean async;
    private int loops;
    private int clauses;

    private Frame(boolean async) {
      this.async = async;
    }
  }

  private final Findings findings = new Findings();
  private final Scopes scopes = new Scopes(findings);
  private final ExpressionChecker expressions = new ExpressionChecker(this, scopes, findings);
  private final IdentityHashMap<Func, Home> homes = new IdentityHashMap<>();
  private final Set<String> exportedNames = new HashSet<>();
  private final List<Name> exportedLocals = new ArrayList<>();
  private boolean exports;
  private Frame frame = new Frame(false);
  private @Nullable Home home;

  private Checker() {}

  /** Throws the first mistake in the file, if it has any. */
  static Facts check(List<Statement> file) {
    Checker checker = new Checker();
    checker.statements(file);
    checker.finish();
    return new Facts(checker.scopes, checker.homes, checker.exports);
  }

  /** Throws the first mistake in statements that a syntax error follows, if they have any. */
  static void checkBeginning(List<Statement> beginning) {
    Checker checker = new Checker();
    checker.statements(beginning);
    checker.findings.throwFirst();
  }

  private void finish() {
    scopes.finish();
    expressions.finish();
    for (Name name : exportedLocals) {
      name.symbol = scopes.topLevel(name.text);
      if (name.symbol == null) {
        findings.add(name, "is exported, but not declared at the top level");
      }
    }
    findings.throwFirst();
  }

  boolean inAsync() {
    return frame.async;
  }

  @Nullable Home home() {
    return home;
  }

  private void statements(List<Statement> body) {
    for (int i = 0; i < body.size(); i++) {
      statement(body.get(i));
    }
  }

  private void block(@Nullable Block block) {
    if (block != null) {
      scopes.enter();
      statements(block.body());
      scopes.leave();
    }
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Evaluate it) {
      expressions.check(it.value());
    } else if (statement instanceof Statement.Var it) {
      variables(it);
    } else if (statement instanceof Statement.Return it) {
      expressions.check(it.value());
    } else if (statement instanceof Statement.If it) {
      ifStatement(it);
    } else if (statement instanceof Statement.Fn it) {
      declaration(it);
    } else if (statement instanceof Statement.ForEach it) {
      forEach(it);
    } else if (statement instanceof Statement.For it) {
      forLoop(it);
    } else if (statement instanceof Statement.Loop it) {
      expressions.check(it.test());
      loopBody(it.body());
    } else if (statement instanceof Block it) {
      block(it);
    } else {
      rarerStatement(statement);
    }
  }

  private void rarerStatement(Statement statement) {
    if (statement instanceof Statement.Use it) {
      for (String name : it.names()) {
        scopes.use(name);
      }
    } else if (statement instanceof Statement.Word it) {
      word(it);
    } else if (statement instanceof Statement.Switch it) {
      switchStatement(it);
    } else if (statement instanceof Statement.Try it) {
      tryStatement(it);
    } else if (statement instanceof Statement.Throw it) {
      expressions.check(it.value());
    } else if (statement instanceof Statement.Go it) {
      Frame outer = enterFunction(true);
      statements(it.body().body());
      leaveFunction(outer);
    } else if (statement instanceof Statement.Import it) {
      for (Statement.Imported imported : it.names()) {
        scopes.declare(imported.local()).imported = imported;
      }
    } else {
      export(statement);
    }
  }

  private void variables(Statement.Var variables) {
    for (Statement.Declarator declarator : variables.declarators()) {
      List<Symbol> symbols = declare(declarator.target());
      for (Symbol symbol : symbols) {
        symbol.initialisingAt = scopes.functionDepth;
      }
      expressions.check(declarator.value());
      for (Symbol symbol : symbols) {
        symbol.initialisingAt = Symbol.INITIALISED;
      }
    }
  }

  private List<Symbol> declare(Term target) {
    if (target instanceof Name name) {
      return List.of(scopes.declareUnique(name));
    }
    List<Name> names = new ArrayList<>();
    try {
      Patterns.collectNames(target, names);
    } catch (Mistake mistake) {
      findings.add(mistake);
    }
    List<Symbol> symbols = new ArrayList<>(names.size());
    for (Name name : names) {
      symbols.add(scopes.declare(name));
    }
    return symbols;
  }

  private void ifStatement(Statement.If statement) {
    for (Statement.Branch branch : statement.branches()) {
      expressions.check(branch.test());
      block(branch.body());
    }
    block(statement.otherwise());
  }

  private void forEach(Statement.ForEach loop) {
    Term.Turns turns = loop.turns();
    expressions.check(turns.source());
    scopes.enter();
    scopes.declareAfter(turns.first(), turns.source());
    if (turns.second() != null) {
      scopes.declare(turns.second());
    }
    frame.loops++;
    statements(loop.body().body());
    frame.loops--;
    scopes.leave();
  }

  private void forLoop(Statement.For loop) {
    scopes.enter();
    if (loop.init() != null) {
      statement(loop.init());
    }
    expressions.check(loop.test());
    expressions.check(loop.update());
    loopBody(loop.body());
    scopes.leave();
  }

  private void loopBody(Block body) {
    frame.loops++;
    block(body);
    frame.loops--;
  }

  private void word(Statement.Word statement) {
    Token word = statement.word();
    if (word == Token.FALLTHROUGH
        ? frame.clauses == 0
        : word != Token.DEBUGGER && frame.loops == 0) {
      String place = word == Token.FALLTHROUGH ? "a clause of a switch" : "a loop";
      findings.add(statement.start(), word.text.length(), "'" + word.text + "' outside " + place);
    }
  }

  private void switchStatement(Statement.Switch statement) {
    expressions.check(statement.value());
    for (Statement.Clause clause : statement.clauses()) {
      for (Term test : clause.tests()) {
        expressions.caseTest(test);
      }
      frame.clauses++;
      block(clause.body());
      frame.clauses--;
    }
  }

  private void tryStatement(Statement.Try statement) {
    block(statement.body());
    Statement.Catch handler = statement.handler();
    if (handler != null) {
      scopes.enter();
      scopes.declare(handler.name());
      statements(handler.body().body());
      scopes.leave();
    }
    block(statement.finalizer());
  }

  private void export(Statement statement) {
    exports = true;
    if (statement instanceof Statement.ExportDeclared it) {
      statement(it.declaration());
      for (Exported name : it.names()) {
        exportAs(name.external());
      }
    } else if (statement instanceof Statement.ExportNames it) {
      for (Exported name : it.names()) {
        exportAs(name.external());
        if (it.from() == null) {
          exportedLocals.add(name.local());
        }
      }
    } else if (statement instanceof Statement.ExportDefault it) {
      exportAs(it.external());
      expressions.check(it.value());
    }
  }

  private void exportAs(Name external) {
    if (!exportedNames.add(external.text)) {
      findings.add(external, "is exported twice");
    }
  }

  private void declaration(Statement.Fn declaration) {
    Func function = declaration.function();
    parent(function);
    scopes.declareUnique(declaration.name()).hasParent = function.parent() != null;
    function(function, null);
  }

  /** Checks a function as a value; {@code owner} is given if it is a method of that constructor. */
  void functionExpression(Func function, @Nullable Symbol owner) {
    parent(function);
    Name name = function.signature().name();
    if (name == null) {
      function(function, owner);
      return;
    }
    scopes.enter();
    scopes.declare(name);
    function(function, owner);
    keepParentClear(function);
    scopes.leave();
  }

  private void parent(Func function) {
    if (function.parent() != null) {
      // The parent is evaluated again in each call, where nothing can be awaited.
      Frame outer = frame;
      frame = new Frame(false);
      expressions.check(function.parent().constructor());
      frame = outer;
    }
  }

  private void function(Func function, @Nullable Symbol owner) {
    Home outerHome = home;
    Term.Parent parent = function.parent();
    if (parent != null || owner != null) {
      home = new Home(parent == null ? owner : null);
      homes.put(function, home);
    }
    Frame outer = enterFunction(function.signature().async());
    for (Term.Parameter parameter : function.signature().parameters()) {
      expressions.check(parameter.fallback());
      scopes.declare(parameter.name());
    }
    if (parent != null) {
      expressions.checkAll(parent.arguments());
    }
    statements(function.body());
    keepParentClear(function);
    leaveFunction(outer);
    home = outerHome;
  }

  private void keepParentClear(Func function) {
    Name root = function.parent() == null ? null : function.parent().root();
    if (root != null) {
      scopes.keepClear(root);
    }
  }

  private Frame enterFunction(boolean async) {
    Frame outer = frame;
    frame = new Frame(async);
    scopes.functionDepth++;
    scopes.enter();
    return outer;
  }

  private void leaveFunction(Frame outer) {
    scopes.leave();
    scopes.functionDepth--;
    frame = outer;
  }
}
