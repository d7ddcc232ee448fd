package org.cjsify.link.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.graph.Dependency;
import org.cjsify.js.module.ExportName;
import org.cjsify.js.print.Spelling;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/**
 * One script: a wrapper that knows the host, and the function that it calls. Other tools read the
 * wrapper's text, so it spells out its {@code require} and {@code define} calls and the names of
 * the exports. The function holds the CommonJS files, which are not strict, and then all else,
 * which is.
 */
final class UmdFormat implements Host {
  /** The host's module systems, which no module may see. */
  private static final List<String> HIDDEN = List.of("define", "require", "module", "exports");

  private static final String ROOT =
      "typeof globalThis==\"object\"?globalThis:typeof self==\"object\"?self:this";

  private static final String IN_AMD = "typeof define==\"function\"&&define.amd";

  private final TopScope scope;
  private final Bundle bundle;
  private final LinkOptions options;

  /** The function's parameters, by what the wrapper passes for each. */
  private final Map<String, Name> parameters = new LinkedHashMap<>();

  private final List<String> externals = new ArrayList<>();

  private UmdFormat(TopScope scope) {
    this.scope = scope;
    bundle = scope.bundle;
    options = bundle.options;
  }

  static Outline outline(TopScope scope) {
    return new UmdFormat(scope).write();
  }

  private Outline write() {
    Body body = new Body(scope, this);
    Outline sloppy = scope.newOutline();
    Outline files = scope.newOutline();
    boolean strict = bundle.anyUnit(ScriptUnit.ES_MODULE);
    boolean nested = strict && (scope.definitions.hasFiles() || !bundle.graph.includes.isEmpty());
    // A file that keeps its place on disk is one of the host's modules.
    body.globals.declareAll(bundle.inPlace ? List.of() : HIDDEN, nested ? sloppy : body.helpers);
    body.writeIncludes(sloppy);
    if (nested) {
      Name array = scope.glue("__files");
      scope.definitions.writeFiles(sloppy.add("var").add(array).add("=["));
      sloppy.add("];\n");
      files.add(array);
    } else {
      scope.definitions.writeFiles(files);
    }
    body.write(files, nested);
    Reference exports = exports();
    if (exports != null) {
      scope.addValue(exports, null, body.outline.add("return "));
    }
    body.prelude.writeHelpers(body.helpers);

    Outline function = scope.newOutline().add("(function(");
    int count = 0;
    for (Name parameter : parameters.values()) {
      function.comma(count++).add(parameter);
    }
    function.add("){").line().addItem(sloppy).add(nested ? "return(function(){" : "");
    function.add(strict ? "\"use strict\";" : "").line().addItem(body.outline);
    function.line().add(nested ? "})()})" : "})");
    if (exports == null && Set.of("$root").containsAll(parameters.keySet())) {
      return function.add(parameters.isEmpty() ? "();" : "(" + ROOT + ");");
    }
    return scope.newOutline().add(wrapper(exports != null)).add("\n").addItem(function).add(";");
  }

  /** What the host gets; null for a program of ES modules that exports nothing. */
  private @Nullable Reference exports() {
    LinkedModule entry = scope.chunk.exporter();
    Variable variable =
        entry == null
            ? null
            : entry.existing(entry.isEs() ? Variable.Role.NAMESPACE : Variable.Role.EXPORTS);
    return variable != null && bundle.selection.isUsed(variable) ? Reference.to(variable) : null;
  }

  private String wrapper(boolean exports) {
    StringBuilder text = new StringBuilder("(function($run){var $root=" + ROOT);
    text.append(
        ",$module=typeof exports==\"object\"&&typeof module==\"object\"&&module,$value,$owner;");
    text.append("function $start(){var $given=arguments;return $run(");
    text.append(String.join(",", parameters.keySet())).append(")}");
    text.append(exports ? "if($module)module.exports=$start();" : "if($module)$start();");
    String id = options.amdId() == null ? "" : Outline.quoted(options.amdId()) + ",";
    if (!options.exports().isEmpty() || !id.isEmpty() || !externals.isEmpty()) {
      List<String> names = new ArrayList<>();
      for (String name : externals) {
        names.add(Outline.quoted(name));
      }
      text.append(
          "else if(" + IN_AMD + ")define(" + id + "[" + String.join(",", names) + "],$start);");
      text.append("else{$value=$start();").append(globals()).append('}');
    } else {
      // An AMD loader never runs an anonymous module that it did not ask for, such as a page's
      // script.
      text.append("else if($value=$start()," + IN_AMD + "&&" + exportedSomething());
      text.append(")define([],function(){return $value});");
    }
    return text.append(exportNames()).append("})").toString();
  }

  private String exportedSomething() {
    LinkedModule entry = scope.chunk.exporter();
    return entry != null && entry.isEs()
        ? "$value"
        : "$value!==void 0&&(Object($value)!==$value||Object.getPrototypeOf($value)!==Object.prototype"
            + "||Object.getOwnPropertyNames($value).length)";
  }

  /**
   * Objects on the way are kept, or made. A page's {@code let} or {@code const} is found only by
   * name.
   */
  private String globals() {
    StringBuilder text = new StringBuilder();
    for (List<String> keys : options.exports()) {
      String owner = "$root";
      for (int i = 0; i < keys.size() - 1; i++) {
        String key = keys.get(i);
        String member = owner + "[" + Outline.quoted(key) + "]";
        boolean variable = i == 0 && ExportName.isVariable(key);
        text.append("$owner=")
            .append(variable ? "typeof " + key + "!=\"undefined\"&&" + key + "||" : "");
        text.append(member + "||(" + member + "={});");
        owner = "$owner";
      }
      text.append(owner + "[" + Outline.quoted(keys.get(keys.size() - 1)) + "]=$value;");
    }
    return text.toString();
  }

  /** Node finds the names of a CommonJS file by reading such assignments, which never run. */
  private String exportNames() {
    LinkedModule entry = scope.chunk.exporter();
    StringBuilder text = new StringBuilder();
    for (String name :
        entry == null ? Set.<String>of() : bundle.selection.of(entry).exports.keySet()) {
      if (!name.equals("default")) {
        text.append(
            Spelling.isPlainName(name)
                ? "exports." + name
                : "exports[" + Outline.quoted(name) + "]");
        text.append('=');
      }
    }
    return text.length() == 0 ? "" : "0&&(" + text + "0)";
  }

  private void addParameter(String hint, String argument, Outline out) {
    Name name = parameters.get(argument);
    if (name == null) {
      name = scope.glue(hint);
      parameters.put(argument, name);
    }
    out.add(name);
  }

  @Override
  public void addRequire(Outline out) {
    addParameter(
        "__require", "($module||!(" + IN_AMD + "))&&typeof require==\"function\"&&require", out);
  }

  @Override
  public void addModule(Outline out) {
    addParameter("__module", "$module", out);
  }

  @Override
  public void addIsMain(Outline out) {
    addParameter("__isMain", "$module&&typeof require==\"function\"&&require.main===module", out);
  }

  @Override
  public void addGlobalObject(Outline out) {
    addParameter("__root", "$root", out);
  }

  @Override
  public void addSupplier(Dependency dependency, Outline out) {
    String required = "function(){return require(" + Outline.quoted(dependency.name()) + ")}";
    if (dependency.kind() == Dependency.Kind.HOST) {
      addParameter(
          "__host", "($module||!(" + IN_AMD + "))&&typeof require==\"function\"&&" + required, out);
      return;
    }
    if (!externals.contains(dependency.name())) {
      externals.add(dependency.name());
    }
    String given = "$given[" + externals.indexOf(dependency.name()) + "]";
    addParameter(
        "__external",
        "$module?" + required + ":$given.length&&function(){return " + given + "}",
        out);
  }
}
