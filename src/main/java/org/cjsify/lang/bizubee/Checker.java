package org.cjsify.lang.bizubee;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.lang.bizubee.Expression.Access;
import org.cjsify.lang.bizubee.Expression.Action;
import org.cjsify.lang.bizubee.Expression.ArrayOf;
import org.cjsify.lang.bizubee.Expression.ArrayPattern;
import org.cjsify.lang.bizubee.Expression.Assignment;
import org.cjsify.lang.bizubee.Expression.ClassOf;
import org.cjsify.lang.bizubee.Expression.Comparison;
import org.cjsify.lang.bizubee.Expression.Defaulted;
import org.cjsify.lang.bizubee.Expression.Entry;
import org.cjsify.lang.bizubee.Expression.Group;
import org.cjsify.lang.bizubee.Expression.Infix;
import org.cjsify.lang.bizubee.Expression.Keyword;
import org.cjsify.lang.bizubee.Expression.Lambda;
import org.cjsify.lang.bizubee.Expression.Link;
import org.cjsify.lang.bizubee.Expression.Member;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Expression.ObjectOf;
import org.cjsify.lang.bizubee.Expression.ObjectPattern;
import org.cjsify.lang.bizubee.Expression.PropertyKey;
import org.cjsify.lang.bizubee.Expression.Role;
import org.cjsify.lang.bizubee.Expression.Spread;
import org.cjsify.lang.bizubee.Expression.Step;
import org.cjsify.lang.bizubee.Expression.Template;
import org.cjsify.lang.bizubee.Expression.Unary;
import org.cjsify.lang.bizubee.Expression.ValueOf;
import org.cjsify.lang.bizubee.Expression.Yielding;
import org.cjsify.lang.bizubee.Statement.Alias;
import org.cjsify.lang.bizubee.Statement.Arm;
import org.cjsify.lang.bizubee.Statement.Catch;
import org.cjsify.lang.bizubee.Statement.DeclareClass;
import org.cjsify.lang.bizubee.Statement.DeclareFunction;
import org.cjsify.lang.bizubee.Statement.Do;
import org.cjsify.lang.bizubee.Statement.Evaluate;
import org.cjsify.lang.bizubee.Statement.Export;
import org.cjsify.lang.bizubee.Statement.ExportValue;
import org.cjsify.lang.bizubee.Statement.For;
import org.cjsify.lang.bizubee.Statement.If;
import org.cjsify.lang.bizubee.Statement.Jump;
import org.cjsify.lang.bizubee.Statement.Return;
import org.cjsify.lang.bizubee.Statement.Throw;
import org.cjsify.lang.bizubee.Statement.Try;
import org.cjsify.lang.bizubee.Statement.Variable;
import org.cjsify.lang.bizubee.Statement.Variables;
import org.cjsify.lang.bizubee.Statement.While;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** Finds the faults that depend on where a form stands, and gathers {@link Facts} on the way. */
final class Checker {
  /** How much of {@code super} a function may use. */
  private enum SuperUse {
    NONE,
    MEMBERS,
    ALL
  }

  /** The state of the nearest function, or of the top level. */
  private static final class Context {
    final @Nullable Lambda function;
    final SuperUse superUse;
    boolean inParameters;
    boolean mayReturn;
    int loops;
    int suspensions;

    Context(@Nullable Lambda function, SuperUse superUse) {
      this.function = function;
      this.superUse = superUse;
      this.mayReturn = function != null;
    }
  }

  private final Tokens tokens;
  private final Facts facts = new Facts();
  private final Names names;
  private final Set<String> exported = new HashSet<>();
  private Context context = new Context(null, SuperUse.NONE);

  private Checker(Tokens tokens) {
    this.tokens = tokens;
    this.names = new Names(tokens, facts);
  }

  static Facts check(Tokens tokens, List<Statement> file) {
    Checker checker = new Checker(tokens);
    checker.block(file);
    return checker.facts;
  }

  private void block(@Nullable List<Statement> body) {
    if (body != null) {
      names.enterScope();
      statements(body);
      names.leaveScope();
    }
  }

  private void statements(List<Statement> body) {
    for (int i = 0; i < body.size(); i++) {
      names.declare(Declarations.of(body.get(i)));
    }
    for (int i = 0; i < body.size(); i++) {
      statement(body.get(i));
    }
  }

  private void statement(Statement statement) {
    if (statement instanceof Evaluate evaluate) {
      expression(evaluate.value());
    } else if (statement instanceof Variables variables) {
      variables(variables);
    } else if (statement instanceof Return exit) {
      returnStatement(exit);
    } else if (statement instanceof If choice) {
      for (Arm arm : choice.arms()) {
        expression(arm.test());
        block(arm.body());
      }
      block(choice.otherwise());
    } else if (statement instanceof DeclareFunction declaration) {
      names.confirm(declaration.name());
      expression(declaration.function());
    } else if (statement instanceof DeclareClass declaration) {
      names.confirm(declaration.name());
      expression(declaration.definition());
    } else {
      controlStatement(statement);
    }
  }

  private void controlStatement(Statement statement) {
    if (statement instanceof For loop) {
      forStatement(loop);
    } else if (statement instanceof While loop) {
      expression(loop.test());
      loopBody(loop.body());
    } else if (statement instanceof Jump jump) {
      jump(jump);
    } else if (statement instanceof Throw thrown) {
      expression(thrown.value());
    } else if (statement instanceof Try attempt) {
      tryStatement(attempt);
    } else if (statement instanceof Do block) {
      block(block.body());
    } else {
      moduleStatement(statement);
    }
  }

  private void moduleStatement(Statement statement) {
    facts.module = true;
    if (statement instanceof Export export) {
      exportStatement(export);
    } else if (statement instanceof ExportValue export) {
      export(new Name(export.mark(), "default"));
      expression(export.value());
    } else {
      for (Name name : Declarations.of(statement)) {
        names.confirm(name);
      }
    }
  }

  private void exportStatement(Export export) {
    if (export.declaration() != null) {
      statement(export.declaration());
    }
    for (Alias alias : export.names()) {
      Name local = alias.local();
      if (!names.isVisible(local)) {
        throw tokens.errorAt(local.start(), "'" + local.text() + "' is exported but not declared");
      }
      export(alias.external());
    }
  }

  private void export(Name name) {
    if (!exported.add(name.text())) {
      throw tokens.errorAt(name.start(), "'" + name.text() + "' is already exported");
    }
  }

  private void variables(Variables statement) {
    for (Variable variable : statement.variables()) {
      target(variable.target(), true);
      expression(variable.value());
    }
    for (Name name : Declarations.of(statement)) {
      facts.variables.add(name.text());
    }
  }

  private void returnStatement(Return exit) {
    if (!context.mayReturn) {
      throw tokens.errorAt(exit.mark(), "a return must be inside a function or a '$' expression");
    }
    expression(exit.value());
    if (exit.then() != null) {
      block(List.of(exit.then()));
    }
  }

  private void forStatement(For loop) {
    if (loop.async()) {
      suspend(loop.start(), "'for on'", false);
      expression(loop.subject());
    }
    names.enterScope();
    bindings(List.of(loop.target()));
    if (!loop.async()) {
      expression(loop.subject());
    }
    loopBody(loop.body());
    names.leaveScope();
  }

  private void loopBody(List<Statement> body) {
    context.loops++;
    block(body);
    context.loops--;
  }

  private void jump(Jump jump) {
    if (jump.levels() < context.loops) {
      return;
    }
    String word = jump.continues() ? "continue" : "break";
    throw tokens.errorAt(
        jump.start(),
        context.loops == 0
            ? "'" + word + "' must be inside a loop of its own function or '$' expression"
            : "too few loops around this '"
                + word
                + "': the number counts from 0, so here it can be at most "
                + (context.loops - 1));
  }

  private void tryStatement(Try attempt) {
    block(attempt.body());
    Catch handler = attempt.handler();
    if (handler != null) {
      names.enterScope();
      bindings(List.of(handler.target()));
      statements(handler.body());
      names.leaveScope();
    }
    block(attempt.finalizer());
  }

  private void bindings(List<Expression> patterns) {
    names.declare(Declarations.of(patterns));
    for (Expression pattern : patterns) {
      target(pattern, true);
    }
  }

  private void target(Expression target, boolean declares) {
    if (target instanceof Name name) {
      if (declares) {
        names.confirm(name);
      } else {
        names.write(name);
      }
    } else if (target instanceof Defaulted defaulted) {
      target(defaulted.target(), declares);
      expression(defaulted.value());
    } else if (target instanceof Spread rest) {
      target(rest.value(), declares);
    } else if (target instanceof ArrayPattern array) {
      for (Expression item : array.items()) {
        target(item, declares);
      }
    } else if (target instanceof ObjectPattern object) {
      for (Entry entry : object.entries()) {
        key(entry.key());
        target(entry.value(), declares);
      }
    } else {
      expression(target);
    }
  }

  private void expressions(List<Expression> expressions) {
    for (int i = 0; i < expressions.size(); i++) {
      expression(expressions.get(i));
    }
  }

  private void expression(@Nullable Expression expression) {
    if (expression instanceof Name name) {
      read(name);
    } else if (expression instanceof Access access) {
      access(access);
    } else if (expression instanceof Infix infix) {
      operands(infix.first(), infix.links());
    } else if (expression instanceof Comparison comparison) {
      operands(comparison.first(), comparison.links());
    } else if (expression instanceof Assignment assignment) {
      target(assignment.target(), false);
      expression(assignment.value());
    } else if (expression instanceof Lambda function) {
      function(function, function.bound() ? context.superUse : SuperUse.NONE);
    } else if (expression instanceof Unary unary) {
      unary(unary);
    } else if (expression instanceof Yielding yielding) {
      suspend(yielding.mark(), "a yield", true);
      expression(yielding.value());
    } else if (expression instanceof Keyword keyword && keyword.kind() == Token.SUPER) {
      throw misusedSuper(keyword);
    } else {
      container(expression);
    }
  }

  private void container(@Nullable Expression expression) {
    if (expression instanceof Group group) {
      expression(group.inner());
    } else if (expression instanceof ArrayOf array) {
      expressions(array.items());
    } else if (expression instanceof ObjectOf object) {
      object(object);
    } else if (expression instanceof Template template) {
      expressions(template.parts());
    } else if (expression instanceof Spread spread) {
      expression(spread.value());
    } else if (expression instanceof ClassOf definition) {
      classDefinition(definition);
    } else if (expression instanceof ValueOf value) {
      valueExpression(value);
    }
  }

  private void read(Name name) {
    names.read(name);
    if (context.function != null && name.text().equals("arguments")) {
      facts.readsArguments.set(context.function.start());
    }
  }

  private void operands(Expression first, List<Link> links) {
    expression(first);
    for (int i = 0; i < links.size(); i++) {
      expression(links.get(i).operand());
    }
  }

  private void unary(Unary unary) {
    if (unary.operator() == Token.AWAIT) {
      suspend(unary.start(), "'await'", false);
    } else if (unary.operator() == Token.DELETE
        && ExpressionParser.ungroup(unary.operand()) instanceof Name) {
      throw tokens.errorAt(unary.start(), "'delete' removes a member, not a variable");
    }
    expression(unary.operand());
  }

  private void suspend(int offset, String what, boolean yields) {
    Lambda function = context.function;
    if (function == null || !(yields ? function.generator() : function.async())) {
      String modifiers = yields ? "'*' or '~*'" : "'~' or '~*'";
      throw tokens.errorAt(offset, what + " needs its nearest function to be marked " + modifiers);
    }
    if (context.inParameters) {
      throw tokens.errorAt(offset, what + " is not allowed among parameters");
    }
    context.suspensions++;
  }

  private void access(Access access) {
    List<Step> steps = access.steps();
    if (access.subject() instanceof Keyword keyword && keyword.kind() == Token.SUPER) {
      superAccess(keyword, steps.get(0));
    } else {
      expression(access.subject());
    }
    for (int i = 0; i < steps.size(); i++) {
      expressions(steps.get(i).operands());
    }
  }

  private void superAccess(Keyword keyword, Step step) {
    if (context.superUse == SuperUse.NONE || step.optional() || step.action() == Action.CONSTRUCT) {
      throw misusedSuper(keyword);
    }
    if (step.action() == Action.CALL && context.superUse != SuperUse.ALL) {
      throw tokens.errorAt(
          keyword.start(),
          "'super(...)' is allowed only in the constructor of a class that extends another");
    }
  }

  private SourceException misusedSuper(Keyword keyword) {
    return tokens.errorAt(
        keyword.start(),
        context.superUse == SuperUse.NONE
            ? "'super' is allowed only in a class's methods, and in '=>' functions inside them"
            : "'super' must be followed by arguments, '.' or '['");
  }

  private void function(Lambda function, SuperUse superUse) {
    Context outer = context;
    context = new Context(function, superUse);
    names.enterScope();
    context.inParameters = true;
    bindings(function.parameters());
    context.inParameters = false;
    statements(function.body());
    names.leaveScope();
    context = outer;
  }

  private void valueExpression(ValueOf value) {
    int loops = context.loops;
    int suspensions = context.suspensions;
    boolean mayReturn = context.mayReturn;
    context.loops = 0;
    context.mayReturn = true;
    statement(value.statement());
    context.loops = loops;
    context.mayReturn = mayReturn;
    if (context.suspensions > suspensions) {
      facts.suspends.set(value.start());
    }
  }

  private void key(PropertyKey key) {
    if (key.computed()) {
      expression(key.value());
    }
  }

  private void object(ObjectOf object) {
    boolean hasPrototype = false;
    for (Entry entry : object.entries()) {
      if (!entry.shorthand() && "__proto__".equals(entry.key().name())) {
        if (hasPrototype) {
          throw tokens.errorAt(entry.key().start(), "an object can set '__proto__' only once");
        }
        hasPrototype = true;
      }
      key(entry.key());
      expression(entry.value());
    }
  }

  private void classDefinition(ClassOf definition) {
    expression(definition.parent());
    boolean hasConstructor = false;
    for (Member member : definition.members()) {
      key(member.key());
      if (member.role() == Role.SHARED) {
        expression(member.value());
        continue;
      }
      Lambda method = (Lambda) member.value();
      boolean constructs = member.role() == Role.CONSTRUCTOR;
      String fault =
          constructs && hasConstructor
              ? "a class can have only one constructor"
              : methodFault(member, method);
      if (fault != null) {
        throw tokens.errorAt(member.key().start(), fault);
      }
      hasConstructor |= constructs;
      function(method, constructs && definition.parent() != null ? SuperUse.ALL : SuperUse.MEMBERS);
    }
  }

  private static @Nullable String methodFault(Member member, Lambda method) {
    Role role = member.role();
    String name = member.key().name();
    List<Expression> parameters = method.parameters();
    if (member.isStatic() && "prototype".equals(name)) {
      return "a static member cannot be called 'prototype'";
    } else if (role == Role.METHOD) {
      return null;
    } else if (method.async() || method.generator()) {
      return (role == Role.CONSTRUCTOR ? "a constructor" : "an accessor") + " takes no modifier";
    } else if (role != Role.CONSTRUCTOR && !member.isStatic() && "constructor".equals(name)) {
      return "an accessor cannot be called 'constructor'";
    } else if (role == Role.GETTER && !parameters.isEmpty()) {
      return "a getter takes no parameters";
    } else if (role == Role.SETTER
        && (parameters.size() != 1 || parameters.get(0) instanceof Spread)) {
      return "a setter takes exactly one parameter";
    }
    return null;
  }
}
