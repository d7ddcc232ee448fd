package org.cjsify.link.format;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cjsify.graph.Dependency;
import org.cjsify.js.minify.ShortNames;
import org.cjsify.js.module.ExportName;
import org.cjsify.link.bind.LinkedModule;

/** Writes the values of the modules that the host supplies, and runs included scripts. */
final class StandIns {
  private final TopScope scope;
  private final Host host;

  StandIns(TopScope scope, Host host) {
    this.scope = scope;
    this.host = host;
  }

  Outline addInclude(LinkedModule module, Outline out) {
    host.addGlobalObject(out.add(scope.helper(Helper.SCRIPT)).add("("));
    return out.add(",").add(scope.glue(module, "script")).add(")");
  }

  /** Adds what {@code require} gives for a module that is not bundled. */
  Outline addValue(LinkedModule module, Outline out) {
    Dependency dependency = requireNonNull(module.dependency);
    if (module.kind == LinkedModule.Kind.NATIVE) {
      Name namespace = scope.names.of(scope.bundle.graph.namespaceOf(module, false));
      return out.add("\"default\"in")
          .add(namespace)
          .add("?")
          .add(namespace)
          .add(".default:")
          .add(namespace);
    }
    return switch (dependency.kind()) {
      case NULL -> out.add("null");
      case MISSING -> addMissing(dependency, out);
      case GLOBAL -> addGlobal(dependency, out);
      case EXTERNAL -> addGlobal(dependency, addSupplied(dependency, out));
      case HOST -> addMissing(dependency, addSupplied(dependency, out));
      default -> out.add("{}");
    };
  }

  private Outline addSupplied(Dependency dependency, Outline out) {
    host.addSupplier(dependency, out);
    host.addSupplier(dependency, out.add("?"));
    return out.add("():");
  }

  private Outline addMissing(Dependency dependency, Outline out) {
    return out.add(scope.helper(Helper.MISSING)).add("(").addQuoted(dependency.name()).add(")");
  }

  private Outline addGlobal(Dependency dependency, Outline out) {
    String name = dependency.global();
    List<String> keys = ExportName.parse(name);
    keys = keys == null ? List.of(name.split("\\.", -1)) : keys;
    host.addGlobalObject(out.add(scope.helper(Helper.GLOBAL)).add("("));
    out.add(",")
        .add(scope.helper(Helper.MISSING))
        .add(",")
        .addQuoted(name)
        .add(",")
        .addStrings(keys);
    String first = keys.get(0);
    if (ExportName.isVariable(first) && !ShortNames.isReserved(first) && !isStrictWord(first)) {
      scope.names.reserve(first);
      out.add(",typeof " + first + "==\"undefined\"?void 0:" + first);
    }
    return out.add(")");
  }

  private static boolean isStrictWord(String name) {
    return " implements interface package private protected public static "
        .contains(" " + name + " ");
  }

  /** Adds a definition's extras, if {@code require.resolve} must not give the module's id. */
  void addResolver(LinkedModule module, Outline out) {
    Dependency dependency = requireNonNull(module.dependency);
    boolean hosted =
        dependency.kind() == Dependency.Kind.HOST || dependency.kind() == Dependency.Kind.EXTERNAL;
    if (dependency.kind() == Dependency.Kind.MISSING) {
      addMissing(dependency, out.add(",0,0,0,{resolve:function(){")).add("}}");
    } else if (hosted && !scope.bundle.options.node()) {
      host.addRequire(out.add(",0,0,0,{resolve:function(){return "));
      out.add(".resolve(").addQuoted(dependency.name()).add(")}}");
    }
  }
}
