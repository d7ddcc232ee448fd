package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Scope;
import org.cjsify.js.build.FreshNames;
import org.cjsify.js.build.Js;
import org.cjsify.js.scope.Scopes;
import org.jspecify.annotations.Nullable;

/** What the passes over one module share. */
final class Context {
  /** Names that Closure takes for keywords, and that of the helpers, which its own output has. */
  static final Set<String> RESERVED = Set.of("yield", "await", "let", Es5Libraries.NAMESPACE);

  /** The name that each function with none of its own gets from its place, or {@code ""}. */
  final Map<Function, String> functionNames = new HashMap<>();

  /** The same for classes. */
  final Map<ClassBody, String> classNames = new HashMap<>();

  /** The properties whose computed key names their value. */
  final Set<Property> namedByKey = new HashSet<>();

  /** For each function that was async or a generator, the helper that makes it look like one. */
  final Map<Function, Helper> coroutines = new HashMap<>();

  /** The functions that must be marked as unfit for {@code new}. */
  final Set<Function> nonConstructors = new HashSet<>();

  /** The names that blocks declare for themselves, which Closure may change. */
  final Set<String> blockNames = new HashSet<>();

  /** The free names that are imports, and so no globals. */
  final Set<String> imports;

  /** Whether it is worth code to give a function the name that it had. */
  boolean keepsNames;

  private final Set<String> used = new HashSet<>();
  private final FreshNames fresh = new FreshNames(used);
  private final Set<String> libraries = new TreeSet<>();

  private final @Nullable String defaultHolder;

  Context(Scopes scopes, boolean minified, @Nullable String defaultHolder, Set<String> imports) {
    this.imports = imports;
    this.defaultHolder = defaultHolder;
    keepsNames = !minified;
    scopes.free().forEach(binding -> used.add(binding.name));
    List<Binding> declared = new ArrayList<>();
    collect(scopes.top(), declared);
    for (Binding binding : declared) {
      if (RESERVED.contains(binding.name)) {
        binding.printedName = fresh(binding.name);
      }
    }
  }

  private void collect(Scope scope, List<Binding> declared) {
    for (Binding binding : scope.bindings) {
      declared.add(binding);
      used.add(binding.name);
      if (isInBlock(binding)) {
        blockNames.add(binding.name);
      }
    }
    scope.children.forEach(child -> collect(child, declared));
  }

  /** Whether {@code binding} belongs to a block, loop or switch, and so has no place in ES5. */
  static boolean isInBlock(@Nullable Binding binding) {
    return binding != null
        && binding.scope != null
        && !binding.scope.isFunction
        && binding.origin != Binding.Origin.OWN_NAME
        && binding.origin != Binding.Origin.CATCH_PARAMETER;
  }

  /** The name that a function or class gets from this variable. */
  String nameFrom(String variable) {
    return variable.equals(defaultHolder) ? "default" : variable;
  }

  String fresh(String hint) {
    return fresh.next(hint);
  }

  Expr.Call call(Helper helper, Expr... arguments) {
    libraries.add(helper.library);
    return Js.invoke(Js.id(Es5Libraries.NAMESPACE), helper.function, arguments);
  }

  /** Notes that Closure will make a state machine, which needs its library. */
  void needCoroutines() {
    libraries.add("coroutines");
  }

  List<String> libraries() {
    return List.copyOf(libraries);
  }
}
