package org.cjsify.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Defines;
import org.cjsify.js.module.Edits;
import org.jspecify.annotations.Nullable;

/**
 * Finds and rewrites the places where a module's code meets the outside: requires, {@code
 * import()}, {@code import.meta}, defined names and Node's globals. Each change goes to the tree,
 * for the minifier, and to the edits, for a plain copy.
 */
final class Uses extends SiteWalk {
  private final Conversion conversion;
  private final ParsedFile file;
  private final RequireCalls calls;
  private final Defines defines;
  private final Edits edits;
  private final boolean globs;
  private final @Nullable Binding require;
  private final @Nullable Binding module;
  private final Map<String, Node> freeUses = new HashMap<>();
  private boolean touchesCommonJsExports;
  private boolean readsMain;

  /** Whether the name being visited is only the operand of {@code typeof}. */
  private boolean probing;

  private @Nullable DynamicImports dynamicImports;
  private @Nullable ImportMeta meta;
  private @Nullable Property shorthand;
  private @Nullable Expr handledImport;

  /** With {@code globs}, a computed request that is a pattern of files bundles those files. */
  Uses(Conversion conversion, Defines defines, boolean globs) {
    this.conversion = conversion;
    this.globs = globs;
    this.file = conversion.file;
    this.calls = conversion.calls;
    this.edits = conversion.edits;
    this.defines = defines;
    this.require = supplied("require");
    this.module = supplied("module");
  }

  /** The binding that holds what the loader gives under this name, if the file uses it. */
  private @Nullable Binding supplied(String name) {
    Binding own = file.scopes.topLevel(name);
    if (own == null) {
      return file.scopes.free(name);
    }
    // Beside a direct eval every variable counts as assigned, whatever the eval does.
    boolean assigned = own.assigned && !file.scopes.top().hasEval;
    boolean kept = own.origin == Binding.Origin.VAR && !assigned && !file.program.module;
    return kept && bareDeclarations(name) == own.declarations ? own : null;
  }

  private int bareDeclarations(String name) {
    int count = 0;
    for (Stmt stmt : file.program.body) {
      if (stmt instanceof Stmt.Var declaration) {
        for (Stmt.Declarator each : declaration.declarators) {
          boolean named = each.target instanceof Expr.Identifier id && id.name.equals(name);
          count += named && each.value == null ? 1 : 0;
        }
      }
    }
    return count;
  }

  /** Walks the file, looking also for these free names. */
  void scan(List<String> freeNames) {
    watch(require);
    watch(module);
    if (file.program.module) {
      watch(file.scopes.free("exports"));
      watch(file.scopes.free("arguments"));
    }
    for (String name : freeNames) {
      watch(file.scopes.free(name));
    }
    for (String name : defines.roots()) {
      watch(file.scopes.free(name));
    }
    addSites(file.scopes.moduleSites());
    walk(file);
    if (meta != null) {
      meta.finish(defines);
    }
  }

  private void watch(@Nullable Binding binding) {
    if (binding != null) {
      addSites(file.scopes.references(binding));
    }
  }

  /** The first use of a free name that may run and was not replaced. */
  @Nullable Node firstUse(String name) {
    return freeUses.get(name);
  }

  /** Whether free {@code module} or {@code exports} is used for more than {@code typeof}. */
  boolean touchesCommonJsExports() {
    return touchesCommonJsExports;
  }

  /** Whether it reads {@code require.main}. */
  boolean readsMain() {
    return readsMain;
  }

  @Override
  Expr visit(Expr expr) {
    switch (expr.kind) {
      case IDENTIFIER, MEMBER, INDEX -> {
        Expr literal = defines.replacement(expr);
        return literal != null ? replace(expr, literal) : access(expr);
      }
      case CALL -> {
        Expr.Call call = (Expr.Call) expr;
        noteHandledImport(call);
        call.callee = called(call.callee, call.arguments, true);
      }
      case NEW -> {
        Expr.New creation = (Expr.New) expr;
        creation.callee = called(creation.callee, creation.arguments, false);
      }
      case UNARY -> {
        if (isTypeOfSuppliedProcess((Expr.Unary) expr)) {
          return replace(expr, Js.string("object"));
        }
        unary((Expr.Unary) expr);
      }
      case IMPORT_CALL -> {
        return importCall((Expr.ImportCall) expr);
      }
      case IMPORT_META -> {
        Expr literal = defines.replacement(expr);
        return replace(expr, literal != null ? literal : meta().use(null));
      }
      default -> expr.rewriteChildren(this);
    }
    return expr;
  }

  @Override
  public Expr target(Expr target) {
    if (!holdsSite(target)) {
      return target;
    }
    if (target instanceof Pattern.ObjectPattern pattern) {
      members(pattern.properties, true);
      return target;
    }
    return access(target);
  }

  @Override
  public void properties(List<Property> properties) {
    members(properties, false);
  }

  private void members(List<Property> properties, boolean inPattern) {
    for (Property property : properties) {
      if (property.computed && property.key != null) {
        property.key = expr(property.key);
      }
      if (property.value != null) {
        shorthand = property.shorthand ? property : null;
        property.value = inPattern ? target(property.value) : expr(property.value);
      }
    }
  }

  /** A name or member that is read or written, and that no definition replaces. */
  private Expr access(Expr expr) {
    if (expr instanceof Expr.Identifier id) {
      return identifier(id);
    }
    if (expr instanceof Expr.Member member
        && member.object instanceof Expr.ImportMeta
        && defines.replacement(member.object) == null) {
      if (!meta().isNative(member.name)) {
        member.object = replace(member.object, meta().use(member.name));
      }
      return expr;
    }
    if (expr instanceof Expr.Member member) {
      conversion.flags |= member.name.equals("filename") ? ScriptUnit.READS_FILENAME : 0;
      if (is(member.object, module) && member.name.equals("exports")) {
        touchesCommonJsExports |= !isDead();
        return expr;
      }
      if (is(member.object, require)
          && (member.name.equals("main") || member.name.equals("cache"))) {
        conversion.flags |= ScriptUnit.INSPECTS_MODULES;
        readsMain |= member.name.equals("main");
        conversion.flags |= readsMain ? ScriptUnit.READS_MAIN : 0;
        return expr;
      }
      if (is(member.object, module) && member.name.equals("require")) {
        calls.noteEscape();
      }
      if (is(member.object, module) && member.name.equals("parent")) {
        conversion.flags |= ScriptUnit.READS_MAIN;
      }
    }
    expr.rewriteChildren(this);
    return expr;
  }

  private static boolean is(Expr expr, @Nullable Binding binding) {
    return binding != null && expr instanceof Expr.Identifier id && binding.equals(id.binding);
  }

  private Expr identifier(Expr.Identifier id) {
    if (file.program.module && isFree(id) && id.name.equals("arguments")) {
      return replace(id, undeclaredArguments());
    }
    conversion.flags |= is(id, module) && !probing ? ScriptUnit.INSPECTS_MODULES : 0;
    if (is(id, require)) {
      calls.noteEscape();
    } else if (isFree(id) && !isDead()) {
      freeUses.putIfAbsent(id.name, id);
      touchesCommonJsExports |= !probing && (id.name.equals("module") || id.name.equals("exports"));
    }
    return id;
  }

  /** An ES module has no {@code arguments}, but a function of the bundle may stand round it. */
  private Expr undeclaredArguments() {
    String name = "$arguments";
    while (file.scopes.isNameUsed(name)) {
      name = "$" + name;
    }
    conversion.globals.add(name);
    return Wrapper.use(new Binding(name, Binding.Origin.FREE, null));
  }

  private static boolean isFree(Expr.Identifier id) {
    return id.binding != null && id.binding.origin == Binding.Origin.FREE;
  }

  // typeof process !== 'undefined' && process.browser  →  "object" !== 'undefined' && true
  private boolean isTypeOfSuppliedProcess(Expr.Unary unary) {
    return unary.operator == Operator.TYPEOF
        && unary.operand instanceof Expr.Identifier id
        && id.name.equals("process")
        && id.binding != null
        && id.binding.origin == Binding.Origin.FREE
        && !id.binding.assigned
        && !id.binding.pinned
        && !file.scopes.top().hasEval
        && conversion.options.node()
        && defines.replacement(id) == null;
  }

  private void unary(Expr.Unary unary) {
    if (unary.operator == Operator.DELETE) {
      unary.operand = target(unary.operand);
    } else if (unary.operator != Operator.TYPEOF || !is(unary.operand, require)) {
      probing = unary.operator == Operator.TYPEOF && unary.operand instanceof Expr.Identifier;
      unary.rewriteChildren(this);
      probing = false;
    }
  }

  private Expr called(Expr callee, List<Expr> arguments, boolean isCall) {
    if (!isRequire(callee)) {
      Expr result = expr(callee);
      exprs(arguments);
      return result;
    }
    touchesCommonJsExports |= callee instanceof Expr.Member member && is(member.object, module);
    if (callee instanceof Expr.Member member) {
      conversion.flags |= ScriptUnit.INSPECTS_MODULES;
      conversion.flags |= is(member.object, require) ? ScriptUnit.RESOLVES : 0;
    }
    exprs(arguments);
    if (isDead()) {
      return callee;
    }
    Expr generated =
        isCall && !arguments.isEmpty() ? requireOfGlob(callee, arguments.get(0)) : null;
    if (generated == null) {
      calls.require(arguments, isInTry());
    }
    return generated == null ? callee : generated;
  }

  // require(`./a/${b}.js`)          →  require("glob:...")(`./a/${b}.js`)
  // require.resolve(`./a/${b}.js`)  →  require("glob:...").resolve(`./a/${b}.js`)
  private @Nullable Expr requireOfGlob(Expr callee, Expr argument) {
    if (!globs || !conversion.options.node() || argument instanceof Literal.Str) {
      return null;
    }
    Expr.Member resolve = callee instanceof Expr.Member m && is(m.object, require) ? m : null;
    Glob.Form form = resolve == null ? Glob.Form.REQUIRE : Glob.Form.RESOLVE;
    List<Expr> glob = calls.requireGlob(argument, form, false, isInTry());
    if (glob == null) {
      return null;
    }
    Expr function = resolve == null ? callee : resolve.object;
    Edits.Edit edit = edits.replace(function.end, function.end);
    edit.before = "(";
    edit.value = glob.get(0);
    edit.after = ")";
    Expr generated = Node.at(new Expr.Call(function, glob), function.start, function.end);
    if (resolve == null) {
      return generated;
    }
    resolve.object = generated;
    return resolve;
  }

  private boolean isRequire(Expr callee) {
    if (callee instanceof Expr.Member member) {
      return is(member.object, require)
          ? member.name.equals("resolve")
          : is(member.object, module) && member.name.equals("require");
    }
    return is(callee, require);
  }

  /** An {@code import()} whose promise gets a handler for failure is as good as in a try. */
  private void noteHandledImport(Expr.Call call) {
    if (call.callee instanceof Expr.Member method
        && (method.name.equals("catch")
            || (method.name.equals("then") && call.arguments.size() > 1))) {
      Expr promise = method.object;
      while (promise instanceof Expr.Call step
          && step.callee instanceof Expr.Member then
          && then.name.equals("then")
          && step.arguments.size() == 1) {
        promise = then.object;
      }
      handledImport = promise;
    }
  }

  private Expr importCall(Expr.ImportCall call) {
    boolean optional = isInTry() || call.equals(handledImport);
    call.rewriteChildren(this);
    if (dynamicImports == null) {
      dynamicImports = new DynamicImports(conversion, globs);
    }
    return dynamicImports.rewrite(call, isDead(), optional);
  }

  private ImportMeta meta() {
    if (meta == null) {
      meta = new ImportMeta(conversion);
    }
    return meta;
  }

  private Expr replace(Expr old, Expr now) {
    Edits.Edit edit = edits.replace(old.start, old.end);
    edit.value = Node.at(now, old.start, old.end);
    boolean bare =
        switch (now.kind) {
          case IDENTIFIER, MEMBER, INDEX, BOOLEAN, NULL -> true;
          case STRING -> !startsStatement(old.start);
          default -> false;
        };
    if (!bare) {
      edit.before = "(";
      edit.after = ")";
    }
    edit.separates = startsStatement(old.start);
    if (old instanceof Expr.Identifier id) {
      edit.name = id.name;
      if (shorthand != null && shorthand.key instanceof Literal.Str key && key.start == id.start) {
        edit.before =
            (id.name.equals("__proto__") ? "['__proto__']" : id.name) + ": " + edit.before;
      }
    }
    return now;
  }
}
