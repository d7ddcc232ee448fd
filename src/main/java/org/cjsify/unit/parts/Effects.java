package org.cjsify.unit.parts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Precedence;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether running a top-level statement can be observed. Anything that it does not know to
 * be silent is an effect. Where the answer depends on another module, it notes a condition on the
 * expression concerned, for the linker to check.
 */
final class Effects {
  private final SymbolTable symbols;
  private final KnownCalls knownCalls = new KnownCalls(this);
  private final Map<Expr, Integer> conditions = new HashMap<>();

  /** The globals that a {@code typeof} test round the current expression has found. */
  private final List<String> probed = new ArrayList<>();

  private int flags;

  /** The function whose body is being read, which can put no conditions; null at the top level. */
  private final @Nullable SilentFunctions function;

  Effects(SymbolTable symbols, @Nullable SilentFunctions function) {
    this.symbols = symbols;
    this.function = function;
  }

  /** The flags of {@link Parts} that say what running it does. */
  int of(Stmt stmt) {
    flags = 0;
    if (!conditions.isEmpty()) {
      conditions.clear();
    }
    if (isSilent(stmt)) {
      return flags;
    }
    conditions.clear();
    return Parts.EFFECT | Parts.CALLS;
  }

  /** Hands over the conditions of {@link Holes} that the last statement put on this expression. */
  int takeConditions(Expr expr) {
    Integer found = conditions.isEmpty() ? null : conditions.remove(expr);
    return found == null ? 0 : found;
  }

  /** Whether some condition of the last statement has no hole, so that nothing would check it. */
  boolean hasUntakenConditions() {
    return !conditions.isEmpty();
  }

  /** Puts a condition on {@code expr}, and returns whether it is a symbol, which can take one. */
  private boolean require(Expr expr, int condition) {
    int symbol = function == null || expr.kind == Kind.IDENTIFIER ? symbols.find(expr) : -1;
    if (symbol < 0) {
      return false;
    }
    if (function != null) {
      return condition == Holes.MUST_BE_PURE
          && symbols.get(symbol).kind() == Symbol.Kind.FUNCTION
          && symbols.get(symbol).has(Symbol.NO_SIDE_EFFECTS);
    }
    conditions.put(expr, conditions.getOrDefault(expr, 0) | condition);
    flags |= Parts.CONDITIONAL;
    return true;
  }

  private boolean isSilent(Stmt stmt) {
    return switch (stmt.kind) {
      case EMPTY, FUNCTION_DECLARATION -> true;
      case CLASS_DECLARATION -> isSilent(((Stmt.ClassDecl) stmt).body);
      case EXPRESSION -> isSilent(((Stmt.ExprStmt) stmt).expr);
      case VAR -> isSilent((Stmt.Var) stmt);
      case BLOCK -> areSilent(((Stmt.Block) stmt).body);
      case IF -> {
        Stmt.If choice = (Stmt.If) stmt;
        yield isSilent(choice.test)
            && isSilent(choice.then)
            && (choice.otherwise == null || isSilent(choice.otherwise));
      }
      default -> false;
    };
  }

  private boolean areSilent(List<Stmt> stmts) {
    for (Stmt stmt : stmts) {
      if (!isSilent(stmt)) {
        return false;
      }
    }
    return true;
  }

  private boolean isSilent(Stmt.Var variables) {
    for (Stmt.Declarator each : variables.declarators) {
      if (each.target.kind != Kind.IDENTIFIER || (each.value != null && !isSilent(each.value))) {
        return false;
      }
    }
    return true;
  }

  boolean isSilent(Expr expr) {
    return switch (expr.kind) {
      case NULL, BOOLEAN, NUMBER, BIGINT, STRING, REGEX, HOLE, THIS, FUNCTION, IMPORT_META -> true;
      case IDENTIFIER -> isSilent((Expr.Identifier) expr);
      case MEMBER, INDEX -> isSilentAccess(expr);
      case ARRAY -> allSilent(((Expr.ArrayLiteral) expr).items);
      case SEQUENCE -> allSilent(((Expr.Sequence) expr).items);
      case OBJECT -> isSilentObject(((Expr.ObjectLiteral) expr).properties);
      case CLASS -> isSilent(((Expr.ClassExpr) expr).body);
      case TEMPLATE ->
          ((Expr.Template) expr).tag == null && allPrimitive(((Expr.Template) expr).substitutions);
      case UNARY -> isSilent((Expr.Unary) expr);
      case BINARY -> isSilent((Expr.Binary) expr);
      case CONDITIONAL -> {
        Expr.Conditional choice = (Expr.Conditional) expr;
        yield isSilent(choice.test)
            && isSilentIf(choice.test, true, choice.then)
            && isSilentIf(choice.test, false, choice.otherwise);
      }
      case ASSIGN ->
          expr instanceof Expr.Assign assign
              && assign.operator == Operator.ASSIGN
              && function != null
              && function.isOwnProperty(assign.target)
              && isSilent(assign.value);
      case CALL -> isSilent((Expr.Call) expr);
      case NEW -> isSilent((Expr.New) expr);
      default -> false;
    };
  }

  boolean allSilent(List<Expr> exprs) {
    for (Expr expr : exprs) {
      if (!isSilent(expr)) {
        return false;
      }
    }
    return true;
  }

  private boolean isSilent(Expr.Identifier id) {
    Binding binding = id.binding;
    if (binding == null) {
      return false;
    }
    if (binding.origin != Binding.Origin.FREE && function != null) {
      return function.isReadable(binding);
    }
    if (binding.origin != Binding.Origin.FREE) {
      // The linker checks that a symbol is not read in its dead zone. Nothing checks a block's own
      // variable, so reading one might throw.
      return binding.symbol >= 0 || binding.origin == Binding.Origin.OWN_NAME;
    }
    if (!id.name.equals("undefined")) {
      flags |= Parts.READS_GLOBALS;
    }
    return KnownGlobals.exists(id.name) || probed.contains(id.name) || binding.symbol >= 0;
  }

  private boolean isSilentAccess(Expr access) {
    if (require(access, Holes.MUST_RESOLVE)) {
      return true;
    }
    if (!(access instanceof Expr.Member member)) {
      return false;
    }
    if (member.object instanceof Expr.ObjectLiteral object) {
      // {name: function () {}}.name, which is how a bundle keeps a function's name.
      return object.properties.size() == 1
          && object.properties.get(0).form == Property.Form.VALUE
          && !member.name.equals("__proto__")
          && isSilent(object)
          && !object.properties.get(0).computed
          && object.properties.get(0).key instanceof Literal.Str key
          && key.value().equals(member.name);
    }
    flags |= Parts.READS_GLOBALS;
    return KnownGlobals.isSafeRead(member);
  }

  private boolean isSilentObject(List<Property> properties) {
    for (Property property : properties) {
      if (property.form == Property.Form.SPREAD
          || !hasSilentKey(property)
          || !isSilent(requireNonNull(property.value))) {
        return false;
      }
    }
    return true;
  }

  private boolean hasSilentKey(Property property) {
    Expr key = property.key;
    if (!property.computed || key == null) {
      return true;
    }
    if (KnownGlobals.isSymbol(key)) {
      return isSilent(key);
    }
    return require(key, Holes.MUST_BE_KEY) || isPrimitive(key);
  }

  private boolean isSilent(ClassBody body) {
    Expr parent = body.parent;
    // Extending anything but a constructor or null throws, as a literal or an arrow function would.
    if (parent != null
        && (!isSilent(parent)
            || (parent instanceof Literal && parent.kind != Kind.NULL)
            || parent.kind == Kind.FUNCTION
            || parent.kind == Kind.OBJECT)) {
      return false;
    }
    for (Property member : body.members) {
      if (!hasSilentKey(member) || !isSilentMember(member)) {
        return false;
      }
    }
    return true;
  }

  private boolean isSilentMember(Property member) {
    if (member.form == Property.Form.STATIC_BLOCK) {
      return ((Expr.FunctionExpr) requireNonNull(member.value)).function.body.isEmpty();
    }
    return member.form != Property.Form.FIELD
        || !member.isStatic
        || member.value == null
        || isSilent(member.value);
  }

  private boolean isSilent(Expr.Unary unary) {
    return switch (unary.operator) {
      case TYPEOF -> {
        boolean global = !KnownGlobals.nameOf(unary.operand).isEmpty();
        flags |= global ? Parts.READS_GLOBALS : 0;
        yield global || isSilent(unary.operand);
      }
      case NOT, VOID -> isSilent(unary.operand);
      case NEGATE, PLUS, BIT_NOT -> isPrimitive(unary.operand);
      default -> false;
    };
  }

  private boolean isSilent(Expr.Binary binary) {
    return switch (binary.operator) {
      case AND, OR ->
          isSilent(binary.left)
              && isSilentIf(binary.left, binary.operator == Operator.AND, binary.right);
      case NULLISH, STRICT_EQUAL, STRICT_NOT_EQUAL ->
          isSilent(binary.left) && isSilent(binary.right);
      case IN, INSTANCEOF -> false;
      default ->
          (binary.operator.precedence == Precedence.EQUALS && binary.right.kind == Kind.NULL)
              ? isSilent(binary.left)
              : isPrimitive(binary.left) && isPrimitive(binary.right);
    };
  }

  /** In {@code typeof window != "undefined" && window}, the read cannot throw. */
  private boolean isSilentIf(Expr test, boolean outcome, Expr branch) {
    probed.add(KnownGlobals.foundBy(test, outcome));
    boolean silent = isSilent(branch);
    probed.remove(probed.size() - 1);
    return silent;
  }

  private boolean isSilent(Expr.Call call) {
    if (call.pure
        || (call.callee instanceof Expr.FunctionExpr callee
            && SilentFunctions.isSilent(callee.function, symbols, function))) {
      flags |= Parts.CALLS;
      return allSilent(call.arguments);
    }
    if (call.chain == Expr.Chain.NONE && require(call.callee, Holes.MUST_BE_PURE)) {
      flags |= Parts.CALLS;
      return allSilent(call.arguments);
    }
    flags |= Parts.READS_GLOBALS;
    return knownCalls.isSilent(call);
  }

  private boolean isSilent(Expr.New creation) {
    flags |= creation.pure ? Parts.CALLS : Parts.READS_GLOBALS;
    return creation.pure ? allSilent(creation.arguments) : knownCalls.isSilent(creation);
  }

  boolean allPrimitive(List<Expr> exprs) {
    for (Expr expr : exprs) {
      if (!isPrimitive(expr)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is silent, and converting its value is too. */
  private boolean isPrimitive(Expr expr) {
    return require(expr, Holes.MUST_BE_PRIMITIVE) || (givesPrimitive(expr) && isSilent(expr));
  }

  /** Whether its value, if it is silent, is neither an object, a symbol nor a BigInt. */
  static boolean givesPrimitive(Expr expr) {
    return switch (expr.kind) {
      case NULL, BOOLEAN, NUMBER, STRING, TEMPLATE, UNARY -> true;
      case BINARY -> !((Expr.Binary) expr).operator.isLogical();
      case CONDITIONAL ->
          givesPrimitive(((Expr.Conditional) expr).then)
              && givesPrimitive(((Expr.Conditional) expr).otherwise);
      case CALL -> KnownGlobals.memberOf(((Expr.Call) expr).callee).startsWith("Math.");
      default -> KnownGlobals.isNumber(expr);
    };
  }
}
