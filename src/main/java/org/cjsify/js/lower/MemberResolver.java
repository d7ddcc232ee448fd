package org.cjsify.js.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Scope;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * Finishes enums and namespaces in a bound tree: a member that is named alone becomes a property of
 * its object, and a constant member of an enum becomes its value.
 */
final class MemberResolver extends Rewriter implements EnumValues.Resolver {
  /** A parameter that stands for a member of the object in {@code holder}. */
  private record StandIn(Expr.Identifier holder, Container container) {}

  private record Filler(Function function, Container container) {}

  private record Variable(Expr.Identifier name, Container container) {}

  private final List<Filler> fillers = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Stmt.Declarator> aliases = new ArrayList<>();
  private final List<EnumBody> enums = new ArrayList<>();

  private final Map<Binding, StandIn> standIns = new HashMap<>();
  private final Map<Binding, Container> containers = new HashMap<>();

  void noteFiller(Function function, Container container) {
    fillers.add(new Filler(function, container));
  }

  void noteVariable(Expr.Identifier name, Container container) {
    variables.add(new Variable(name, container));
  }

  void noteAlias(Stmt.Declarator alias) {
    aliases.add(alias);
  }

  void noteEnum(EnumBody body) {
    enums.add(body);
  }

  void resolve(Program program) {
    if (fillers.isEmpty()) {
      return;
    }
    findBindings();
    if (!enums.isEmpty()) {
      findWrites(program);
      EnumValues values = new EnumValues(this);
      for (EnumBody body : enums) {
        body.settle(values);
      }
      program.enums = topLevelEnums();
    }
    stmts(program.body);
  }

  private void findBindings() {
    for (Filler filler : fillers) {
      takeStandIns(filler.function, filler.container);
    }
    for (Variable variable : variables) {
      containers.put(requireNonNull(variable.name.binding), variable.container);
    }
    for (Stmt.Declarator alias : aliases) {
      Container container = containerOf(requireNonNull(alias.value));
      if (container != null) {
        containers.put(requireNonNull(((Expr.Identifier) alias.target).binding), container);
      }
    }
  }

  private void takeStandIns(Function function, Container container) {
    List<Expr> parameters = function.parameters;
    Expr.Identifier holder = (Expr.Identifier) parameters.get(0);
    containers.put(requireNonNull(holder.binding), container);
    Set<Binding> taken = new HashSet<>();
    for (Expr parameter : parameters.subList(1, parameters.size())) {
      Binding binding = requireNonNull(((Expr.Identifier) parameter).binding);
      if (binding.declarations == 1) {
        standIns.put(binding, new StandIn(holder, container));
        taken.add(binding);
      } else {
        // A var in a nested block has the same name, and hides the member.
        binding.origin = Binding.Origin.VAR;
        binding.declarations--;
      }
    }
    function.parameters = Js.exprs(holder);
    requireNonNull(function.scope).bindings.removeAll(taken);
  }

  private void findWrites(Program program) {
    new Rewriter() {
      @Override
      public Expr expr(Expr expr) {
        if (expr instanceof Expr.Unary unary && unary.operator == Operator.DELETE) {
          noteWrite(unary.operand);
        }
        return super.expr(expr);
      }

      @Override
      public Expr target(Expr target) {
        noteWrite(target);
        return super.target(target);
      }
    }.stmts(program.body);
  }

  private void noteWrite(Expr target) {
    Expr object = objectOf(target);
    // The writes that fill the object are ours, and have no place.
    Container container =
        object == null || object.start == Node.NOWHERE ? null : containerOf(object);
    if (container != null) {
      String name = nameOf(target);
      container.written |= name == null || container.members.contains(name);
    }
  }

  private Map<String, Map<String, Expr>> topLevelEnums() {
    Map<String, Map<String, Expr>> found = new LinkedHashMap<>();
    for (Variable variable : variables) {
      Container container = variable.container;
      Scope scope = requireNonNull(requireNonNull(variable.name.binding).scope);
      boolean inlined = !container.written && !container.constants.isEmpty();
      if (scope.parent == null && inlined && !found.containsKey(variable.name.name)) {
        Map<String, Expr> literals = new LinkedHashMap<>();
        for (Map.Entry<String, Object> member : container.constants.entrySet()) {
          literals.put(member.getKey(), EnumValues.literal(member.getValue()));
        }
        found.put(variable.name.name, literals);
      }
    }
    return found;
  }

  static @Nullable Expr objectOf(Expr access) {
    if (access instanceof Expr.Member member) {
      return member.object;
    }
    return access instanceof Expr.Index index ? index.object : null;
  }

  static @Nullable String nameOf(Expr access) {
    if (access instanceof Expr.Member member) {
      return member.name;
    } else if (access instanceof Expr.Identifier variable) {
      return variable.name;
    }
    return access instanceof Expr.Index index && index.key instanceof Literal.Str key
        ? key.value()
        : null;
  }

  /** The container that has what this name or access reads. */
  private @Nullable Container ownerOf(Expr access) {
    if (access instanceof Expr.Identifier variable) {
      StandIn standIn = standIns.get(variable.binding);
      return standIn == null ? null : standIn.container;
    }
    Expr object = objectOf(access);
    return object == null ? null : containerOf(object);
  }

  private @Nullable Container containerOf(Expr expr) {
    if (expr instanceof Expr.Identifier variable && containers.containsKey(variable.binding)) {
      return containers.get(variable.binding);
    }
    Container owner = ownerOf(expr);
    return owner == null ? null : owner.children.get(nameOf(expr));
  }

  @Override
  public @Nullable Object constantOf(Expr access) {
    Container owner = ownerOf(access);
    return owner == null ? null : owner.constants.get(nameOf(access));
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr.kind == Kind.IDENTIFIER || expr.kind == Kind.MEMBER || expr.kind == Kind.INDEX) {
      Container owner = ownerOf(expr);
      Object value = owner == null || owner.written ? null : owner.constants.get(nameOf(expr));
      if (value != null) {
        return Node.at(EnumValues.literal(value), expr.start, expr.end);
      }
    }
    return target(expr);
  }

  @Override
  public Expr target(Expr target) {
    if (!(target instanceof Expr.Identifier variable)) {
      return super.target(target);
    }
    StandIn standIn = standIns.get(variable.binding);
    if (standIn == null) {
      return target;
    }
    Expr.Member member = Js.member(Trees.again(standIn.holder), variable.name);
    member.nameStart = target.start;
    return Node.at(member, target.start, target.end);
  }
}
