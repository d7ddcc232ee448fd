package org.cjsify.unit.parts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.minify.ShortNames;
import org.cjsify.js.module.Edits;
import org.jspecify.annotations.Nullable;

/** Walks an ES module's statements in the order of their text, and lists their holes as nodes. */
final class HoleFinder extends Rewriter {
  final FoundHoles found;
  final PureCalls pureCalls;

  /** The names of local variables that the minifier could not change. */
  final Set<String> pinnedNames = new HashSet<>();

  /** One more than the highest rank of a local's short name since this was last reset. */
  int locals;

  private final SymbolTable symbols;
  private final Effects effects;
  private final BranchHoles branches;
  private final Edits edits;
  private final Cutter.Text text;

  /** Whether the pattern being walked declares its names. */
  private boolean declaring;

  private int statementStart = Node.NOWHERE;
  private @Nullable Expr shorthand;

  /** The class being walked, if its own name stays in its text and so means it from inside. */
  private @Nullable Binding namedClass;

  HoleFinder(
      SymbolTable symbols, Effects effects, Conditions conditions, Edits edits, Cutter.Text text) {
    this.edits = edits;
    this.symbols = symbols;
    this.effects = effects;
    this.text = text;
    found = new FoundHoles(edits.spans);
    pureCalls = new PureCalls(symbols, found);
    branches = new BranchHoles(this, found, conditions, text == Cutter.Text.MINIFIED);
  }

  /** Whether a function or class that this binding names must keep that name. */
  boolean keepsName(Binding binding) {
    return text != Cutter.Text.MINIFIED || binding.pinned;
  }

  /** Walks a top-level function or class, whose name is a hole unless it must be kept. */
  void definition(Stmt stmt, Expr.@Nullable Identifier name) {
    Binding binding = name == null ? null : name.binding;
    boolean kept = binding != null && keepsName(binding);
    if (name != null && !kept) {
      declare(name, 0);
    } else if (binding != null) {
      binding.printedName = binding.name;
      pinnedNames.add(binding.name);
    }
    namedClass = kept && stmt.kind == Kind.CLASS_DECLARATION ? binding : null;
    stmt.rewriteChildren(this);
    namedClass = null;
  }

  @Override
  public Expr expr(Expr expr) {
    boolean outer = declaring;
    declaring = false;
    visit(expr, 0);
    declaring = outer;
    return expr;
  }

  /** {@code context} holds the flags that say what surrounds {@code expr}. */
  private void visit(Expr expr, int context) {
    if (pureCalls.pending) {
      pureCalls.addHole(expr);
    }
    switch (expr.kind) {
      case IDENTIFIER -> name((Expr.Identifier) expr, Holes.READ | context);
      case STRING, NUMBER, THIS -> {}
      case MEMBER, INDEX -> {
        int symbol = symbols.find(expr);
        if (symbol >= 0) {
          found.add(
              expr, Holes.READ | context | effects.takeConditions(expr) | placeFlags(expr), symbol);
        }
        access(expr, context);
      }
      case CALL -> {
        Expr.Call call = (Expr.Call) expr;
        annotate(call, call.pure);
        callee(call);
        exprs(call.arguments);
      }
      case NEW -> {
        Expr.New creation = (Expr.New) expr;
        annotate(creation, creation.pure);
        visit(creation.callee, Holes.AFTER_NEW | Holes.TIGHT);
        exprs(creation.arguments);
      }
      case TEMPLATE -> template((Expr.Template) expr, context);
      case UNARY -> unary((Expr.Unary) expr);
      case BINARY -> binary((Expr.Binary) expr);
      case ASSIGN -> assign((Expr.Assign) expr);
      case CONDITIONAL -> branches.conditional((Expr.Conditional) expr);
      case FUNCTION -> {
        local(((Expr.FunctionExpr) expr).function.name);
        function(((Expr.FunctionExpr) expr).function);
      }
      case CLASS -> {
        local(((Expr.ClassExpr) expr).body.name);
        classBody(((Expr.ClassExpr) expr).body);
      }
      default -> expr.rewriteChildren(this);
    }
  }

  private void callee(Expr.Call call) {
    int require = text == Cutter.Text.MINIFIED ? symbols.requireOf(call) : -1;
    if (require >= 0) {
      found.add(call.callee, Holes.READ | Holes.CALLEE | Holes.TIGHT, require);
    } else {
      visit(call.callee, Holes.CALLEE | Holes.TIGHT);
    }
  }

  private void access(Expr access, int context) {
    visit(SymbolTable.objectOf(access), Holes.TIGHT | (context & Holes.AFTER_NEW));
    if (access instanceof Expr.Index index) {
      visit(index.key, 0);
    }
  }

  private void annotate(Expr call, boolean pure) {
    if (pure && found.deferred == 0 && text != Cutter.Text.COPIED) {
      found.add(call, Holes.ANNOTATION, -1);
    }
  }

  private void template(Expr.Template template, int context) {
    if (template.tag != null) {
      visit(template.tag, Holes.CALLEE | Holes.TIGHT | (context & Holes.AFTER_NEW));
    }
    exprs(template.substitutions);
  }

  private void unary(Expr.Unary unary) {
    if (unary.operator.isUpdate() || unary.operator == Operator.DELETE) {
      target(unary.operand);
      return;
    }
    int symbol =
        unary.operator == Operator.TYPEOF && text == Cutter.Text.MINIFIED
            ? symbols.find(unary.operand)
            : -1;
    if (symbol >= 0 && symbols.isImported(symbol)) {
      found.add(unary, Holes.READ | Holes.TYPEOF, symbol);
    }
    visit(unary.operand, 0);
  }

  private void binary(Expr.Binary binary) {
    Operator operator = binary.operator;
    visit(binary.left, operator == Operator.POWER ? Holes.TIGHT : 0);
    if (operator == Operator.AND || operator == Operator.OR) {
      branches.rightOperand(binary);
    }
    visit(binary.right, 0);
  }

  private void assign(Expr.Assign assign) {
    target(assign.target);
    boolean names =
        switch (assign.operator) {
          case ASSIGN, AND_ASSIGN, OR_ASSIGN, NULLISH_ASSIGN -> !assign.target.parenthesized;
          default -> false;
        };
    value(assign.value, names ? assign.target : null);
  }

  /** Walks a value, which takes the name of {@code target} if it is a function that has none. */
  private void value(Expr value, @Nullable Expr target) {
    Binding binding = target instanceof Expr.Identifier id ? id.binding : null;
    boolean nameless =
        value instanceof Expr.FunctionExpr function
            ? function.function.name == null
            : value instanceof Expr.ClassExpr type && type.body.name == null;
    if (nameless && binding != null && binding.symbol >= 0 && keepsName(binding)) {
      found.add(value, Holes.NAMING_START, binding.symbol);
      expr(value);
      found.add(value, Holes.NAMING_END, binding.symbol);
    } else {
      expr(value);
    }
  }

  private void name(Expr.Identifier id, int flags) {
    Binding binding = id.binding;
    // In `catch (e) { var e = 1 }` one identifier means both, so the linker must spell them alike.
    binding = binding == null || binding.namesake == null ? binding : binding.namesake;
    if (binding == null || binding.symbol < 0) {
      local(id);
    } else if (binding != namedClass) {
      symbols.noteRead(binding.symbol);
      found.add(id, flags | effects.takeConditions(id) | placeFlags(id), binding.symbol);
    }
  }

  private int placeFlags(Expr expr) {
    boolean starts = text == Cutter.Text.COPIED && expr.start == statementStart;
    return (expr == shorthand ? Holes.SHORTHAND : 0) | (starts ? Holes.STARTS_STATEMENT : 0);
  }

  private void local(Expr.@Nullable Identifier id) {
    Binding binding = id == null || text != Cutter.Text.MINIFIED ? null : id.binding;
    if (binding == null || binding.origin == Binding.Origin.FREE) {
      return;
    }
    if (binding.pinned) {
      pinnedNames.add(binding.name);
    } else {
      locals = Math.max(locals, ShortNames.rankOf(binding.printedName) + 1);
    }
  }

  private void declare(Expr.Identifier id, int flags) {
    name(id, Holes.DECLARE | flags);
  }

  @Override
  public Expr target(Expr target) {
    switch (target.kind) {
      case IDENTIFIER -> {
        Expr.Identifier id = (Expr.Identifier) target;
        name(id, declaring ? Holes.DECLARE : Holes.WRITE | (isReadOnly(id) ? Holes.READ_ONLY : 0));
      }
      case MEMBER, INDEX -> access(target, 0);
      case OBJECT_PATTERN -> members(((Pattern.ObjectPattern) target).properties, true);
      case DEFAULT -> {
        Pattern.Default element = (Pattern.Default) target;
        target(element.target);
        value(element.value, element.target);
      }
      case ARRAY_PATTERN, REST -> target.rewriteChildren(this);
      default -> visit(target, 0);
    }
    return target;
  }

  private boolean isReadOnly(Expr.Identifier id) {
    Binding binding = id.binding;
    return binding != null
        && binding.symbol >= 0
        && (symbols.isImported(binding.symbol)
            || (binding.origin == Binding.Origin.CONST
                && symbols.get(binding.symbol).isDeclared()));
  }

  @Override
  public void properties(List<Property> properties) {
    members(properties, false);
  }

  private void members(List<Property> properties, boolean inPattern) {
    for (int i = 0; i < properties.size(); i++) {
      Property property = properties.get(i);
      if (property.computed && property.key != null) {
        expr(property.key);
      }
      Expr value = property.value;
      if (value == null) {
        continue;
      }
      shorthand = property.shorthand ? writtenOnce(property, value) : null;
      int outer = found.deferred;
      found.deferred |=
          property.form == Property.Form.FIELD && !property.isStatic ? Holes.DEFERRED : 0;
      if (inPattern) {
        target(value);
      } else {
        expr(value);
      }
      found.deferred = outer;
    }
  }

  /** The name that is both the key and the value of a shorthand in the text, if it still is. */
  private static @Nullable Expr writtenOnce(Property property, Expr value) {
    Expr name = value instanceof Pattern.Default element ? element.target : value;
    return name instanceof Expr.Identifier id
            && id.binding != null
            && property.key instanceof Literal.Str key
            && key.value().equals(id.binding.printedName)
        ? name
        : null;
  }

  @Override
  public void classBody(ClassBody body) {
    if (body.parent != null) {
      visit(body.parent, Holes.TIGHT);
    }
    properties(body.members);
  }

  @Override
  public void function(Function function) {
    // It has no hole, and its local names can hide none.
    if (function.selfContained) {
      return;
    }
    int outer = found.deferred;
    found.deferred = Holes.DEFERRED;
    super.function(function);
    found.deferred = outer;
  }

  @Override
  public void stmts(List<Stmt> stmts) {
    if (text == Cutter.Text.MINIFIED) {
      branches.stmts(stmts);
      return;
    }
    for (int i = 0; i < stmts.size(); i++) {
      Stmt stmt = stmts.get(i);
      if (i > 0 && text == Cutter.Text.COPIED) {
        separate(stmts.get(i - 1), stmt);
      }
      statementStart = stmt.kind == Kind.EXPRESSION ? stmt.start : Node.NOWHERE;
      stmt(stmt);
    }
  }

  /**
   * A line that starts with a bracket cannot continue {@code var a} or {@code f = () => {}}, but it
   * could continue what the linker makes of them.
   */
  private void separate(Stmt before, Stmt stmt) {
    if (stmt.kind == Kind.EXPRESSION
        && stmt.start > 0
        && before.end > 0
        && "([`+-/".indexOf(edits.byteAt(stmt.start)) >= 0
        && edits.byteAt(before.end - 1) != ';') {
      edits.replace(before.end, before.end).before = ";";
    }
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    switch (stmt.kind) {
      case VAR -> variables((Stmt.Var) stmt, false);
      case IF -> branches.ifElse((Stmt.If) stmt);
      case SWITCH -> switchCases((Stmt.Switch) stmt);
      case FOR_EACH -> forEach((Stmt.ForEach) stmt);
      case FUNCTION_DECLARATION -> {
        local(((Stmt.FunctionDecl) stmt).function.name);
        stmt.rewriteChildren(this);
      }
      case CLASS_DECLARATION -> {
        local(((Stmt.ClassDecl) stmt).body.name);
        stmt.rewriteChildren(this);
      }
      default -> stmt.rewriteChildren(this);
    }
    return stmt;
  }

  private void switchCases(Stmt.Switch choice) {
    if (text == Cutter.Text.MINIFIED) {
      branches.switchCases(choice);
    } else {
      choice.rewriteChildren(this);
    }
  }

  private void forEach(Stmt.ForEach loop) {
    if (loop.left instanceof Stmt.Var variables) {
      variables(variables, true);
    } else {
      target((Expr) loop.left);
    }
    expr(loop.right);
    stmt(loop.body);
  }

  /** Walks a declaration that is a whole top-level statement. */
  void topLevelVariables(Stmt.Var variables) {
    keyword(variables, false);
    declarators(variables);
  }

  private void variables(Stmt.Var variables, boolean inLoopHead) {
    if (found.deferred == 0 && variables.keyword == Stmt.Keyword.VAR) {
      keyword(variables, inLoopHead);
    }
    declarators(variables);
  }

  private void keyword(Stmt.Var variables, boolean inLoopHead) {
    boolean pattern = !inLoopHead && variables.declarators.get(0).target.kind != Kind.IDENTIFIER;
    found.add(variables, Holes.KEYWORD | (pattern ? Holes.BEFORE_PATTERN : 0), -1);
  }

  private void declarators(Stmt.Var variables) {
    for (int i = 0; i < variables.declarators.size(); i++) {
      Stmt.Declarator each = variables.declarators.get(i);
      if (each.value == null && each.target instanceof Expr.Identifier id) {
        declare(id, Holes.NO_VALUE);
        continue;
      }
      declaring = true;
      target(each.target);
      declaring = false;
      if (each.value != null) {
        value(each.value, each.target);
      }
    }
  }
}
