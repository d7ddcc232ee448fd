package org.cjsify.unit;

import java.util.ArrayList;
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
 * Finds and rewrites the places where a module's code meets the outside: requires, imported names,
 * defined names and Node's globals. Each change goes to the tree, for the minifier, and to the
 * edits, for a plain copy.
 */
final class Uses extends SiteWalk {
  private final ParsedFile file;
  private final Wrapper wrapper;
  private final Imports imports;
  private final RequireCalls calls;
  private final Defines defines;
  private final Edits edits;
  private final boolean nodeInterop;
  private final boolean globs;
  private final boolean globsInRequire;
  private final @Nullable Binding require;
  private final @Nullable Binding module;
  private final Map<String, Node> freeUses = new HashMap<>();
  private boolean touchesCommonJsExports;
  private boolean importsDynamically;
  private @Nullable Binding meta;
  private final List<Property> metaMembers = new ArrayList<>();
  private boolean takesMetaWhole;
  private @Nullable Property shorthand;
  private @Nullable Expr handledImport;

  /** With {@code globs}, a computed request that is a pattern of files bundles those files. */
  Uses(Conversion conversion, Defines defines, boolean globs, boolean node) {
    this.globs = globs;
    this.globsInRequire = globs && node;
    this.file = conversion.file;
    this.wrapper = conversion.wrapper;
    this.imports = conversion.imports;
    this.calls = conversion.calls;
    this.edits = conversion.edits;
    this.nodeInterop = conversion.nodeInterop;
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
    for (String name : freeNames) {
      watch(file.scopes.free(name));
    }
    for (String name : defines.roots()) {
      watch(file.scopes.free(name));
    }
    for (Binding local : imports.locals()) {
      watch(local);
    }
    addSites(file.scopes.moduleSites());
    walk(file);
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

  boolean importsDynamically() {
    return importsDynamically;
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
      case TEMPLATE -> {
        Expr.Template template = (Expr.Template) expr;
        template.tag = template.tag == null ? null : callee(template.tag);
        exprs(template.substitutions);
      }
      case UNARY -> unary((Expr.Unary) expr);
      case IMPORT_CALL -> {
        return importCall((Expr.ImportCall) expr);
      }
      case IMPORT_META -> {
        Expr literal = defines.replacement(expr);
        return replace(expr, literal != null ? literal : Wrapper.use(wholeMeta()));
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
      member.object = replace(member.object, Wrapper.use(meta()));
      return expr;
    }
    if (expr instanceof Expr.Member member && member.object instanceof Expr.Identifier id) {
      Imports.Imported imported = imports.find(id.binding);
      if (imported != null && imported.name == null) {
        imports.noteMember(imported, member.name);
        return expr;
      }
      if (is(id, require) && (member.name.equals("main") || member.name.equals("cache"))) {
        return expr;
      }
      if (is(id, module) && member.name.equals("require")) {
        calls.noteEscape();
      }
    }
    expr.rewriteChildren(this);
    return expr;
  }

  private static boolean is(Expr expr, @Nullable Binding binding) {
    return binding != null && expr instanceof Expr.Identifier id && binding.equals(id.binding);
  }

  private Expr identifier(Expr.Identifier id) {
    Imports.Imported imported = imports.find(id.binding);
    if (imported != null) {
      imported.noteRead();
      return imported.name == null ? id : replace(id, readOf(imported, id));
    }
    if (is(id, require)) {
      calls.noteEscape();
    } else if (isFree(id) && !isDead()) {
      freeUses.putIfAbsent(id.name, id);
      touchesCommonJsExports |= id.name.equals("module") || id.name.equals("exports");
    }
    return id;
  }

  private static boolean isFree(Expr.Identifier id) {
    return id.binding != null && id.binding.origin == Binding.Origin.FREE;
  }

  private Expr readOf(Imports.Imported imported, Expr.Identifier id) {
    Expr read = imports.read(imported.request, imported.name);
    if (read instanceof Expr.Member member) {
      member.nameStart = id.start;
    }
    return read;
  }

  private void unary(Expr.Unary unary) {
    if (unary.operator == Operator.DELETE) {
      unary.operand = target(unary.operand);
    } else if (unary.operator != Operator.TYPEOF || !is(unary.operand, require)) {
      boolean probe = unary.operator == Operator.TYPEOF && unary.operand instanceof Expr.Identifier;
      boolean touched = touchesCommonJsExports;
      unary.rewriteChildren(this);
      touchesCommonJsExports = probe ? touched : touchesCommonJsExports;
    }
  }

  private Expr called(Expr callee, List<Expr> arguments, boolean passesThis) {
    if (!isRequire(callee)) {
      Expr result = passesThis ? callee(callee) : expr(callee);
      exprs(arguments);
      return result;
    }
    touchesCommonJsExports |= callee instanceof Expr.Member member && is(member.object, module);
    exprs(arguments);
    if (isDead()) {
      return callee;
    }
    Expr generated =
        passesThis && !arguments.isEmpty() ? requireOfGlob(callee, arguments.get(0)) : null;
    if (generated == null) {
      calls.require(arguments, isInTry());
    }
    return generated == null ? callee : generated;
  }

  // require(`./a/${b}.js`)          →  require("glob:...")(`./a/${b}.js`)
  // require.resolve(`./a/${b}.js`)  →  require("glob:...").resolve(`./a/${b}.js`)
  private @Nullable Expr requireOfGlob(Expr callee, Expr argument) {
    if (!globsInRequire || argument instanceof Literal.Str) {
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

  /** An imported function is called with no {@code this}, although it is read as a member. */
  private Expr callee(Expr callee) {
    if (callee instanceof Expr.Identifier id) {
      Imports.Imported imported = imports.find(id.binding);
      if (imported != null && imported.name != null) {
        imported.noteRead();
        return replace(id, Js.sequence(Js.number(0), readOf(imported, id)));
      }
    }
    return expr(callee);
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
    importsDynamically = true;
    boolean optional = isInTry() || call.equals(handledImport);
    Expr request = expr(call.request);
    Expr load = isDead() ? null : importOfGlob(request, call.options, optional);
    if (load == null) {
      load = Js.member(Wrapper.use(wrapper.tools()), nodeInterop ? "n" : "i");
      request = isDead() ? request : calls.importCall(request, call.options, optional);
    }
    edits.replace(call.start, call.start + "import".length()).value = load;
    List<Expr> arguments = Js.exprs(request);
    if (call.options != null) {
      arguments.add(expr(call.options));
    }
    return Node.at(new Expr.Call(load, arguments), call.start, call.end);
  }

  // import(`./a/${b}.js`)  →  _loader.r("glob:...")(`./a/${b}.js`)
  private @Nullable Expr importOfGlob(Expr request, @Nullable Expr options, boolean optional) {
    boolean json = options != null && ImportAttributes.asksForJson(options);
    List<Expr> glob = globs ? calls.requireGlob(request, Glob.Form.IMPORT, json, optional) : null;
    return glob == null ? null : new Expr.Call(Js.member(Wrapper.use(wrapper.tools()), "r"), glob);
  }

  private Binding meta() {
    if (meta == null) {
      meta = wrapper.invent("meta", Binding.Origin.CONST);
      Expr url = Js.string("file:///" + file.input.name());
      metaMembers.add(Js.property("url", url));
      wrapper.initialize(meta, new Expr.ObjectLiteral(metaMembers));
    }
    return meta;
  }

  /** Only code that takes {@code import.meta} whole can reach what is defined below it. */
  private Binding wholeMeta() {
    Binding whole = meta();
    if (!takesMetaWhole) {
      takesMetaWhole = true;
      metaMembers.addAll(defines.metaMembers());
    }
    return whole;
  }

  private Expr replace(Expr old, Expr now) {
    Edits.Edit edit = edits.replace(old.start, old.end);
    edit.value = Node.at(now, old.start, old.end);
    boolean bare =
        switch (now.kind) {
          case IDENTIFIER, MEMBER, INDEX, BOOLEAN, NULL, SEQUENCE -> true;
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
