package org.cjsify.graph;

import java.util.Map;
import org.cjsify.source.ByteBuilder;
import org.cjsify.unit.Glob;

/** Writes the JavaScript of the module that stands for a {@link Glob}. */
final class GlobSource {
  private final Glob glob;
  private final Map<String, String> requests;
  private final ByteBuilder out = new ByteBuilder(256);

  private GlobSource(Glob glob, Map<String, String> requests) {
    this.glob = glob;
    this.requests = requests;
  }

  /**
   * The module's text.
   *
   * @param requests each file's request, by its key
   * @param open whether a computed request that matches no file may still be found at run time
   */
  static byte[] of(Glob glob, Map<String, String> requests, boolean open) {
    GlobSource source = new GlobSource(glob, requests);
    switch (glob.form()) {
      case REQUIRE -> source.computed("module.exports", "require", open);
      case RESOLVE -> source.computed("exports.resolve", "require.resolve", open);
      case IMPORT -> source.computed("module.exports", "import", open);
      case LAZY -> source.lazy();
      case EAGER -> source.eager();
    }
    return source.out.toArray();
  }

  private void computed(String export, String function, boolean open) {
    String attributes = glob.json() ? ", { with: { type: \"json\" } }" : "";
    out.add(export).add(" = function (path) {\n  switch (path) {\n");
    for (Map.Entry<String, String> file : requests.entrySet()) {
      out.add("    case ").addQuoted(file.getKey()).add(": return ").add(function).add('(');
      out.addQuoted(file.getValue()).add(attributes).add(");\n");
    }
    out.add("  }\n");
    if (open) {
      out.add("  return ").add(function).add("(path").add(attributes).add(");\n");
    } else {
      out.add("  var error = new Error(\"Cannot find module '\" + path + \"'\");\n");
      out.add("  error.code = \"MODULE_NOT_FOUND\";\n");
      out.add(
          glob.form() == Glob.Form.IMPORT
              ? "  return Promise.reject(error);\n"
              : "  throw error;\n");
    }
    out.add("};\n");
  }

  private void lazy() {
    out.add("export default function glob() {\n  return {\n");
    for (Map.Entry<String, String> file : requests.entrySet()) {
      out.add("    ")
          .addQuoted(file.getKey())
          .add(": () => import(")
          .addQuoted(file.getValue())
          .add(')');
      if (!glob.member().isEmpty()) {
        out.add(".then((file) => file[").addQuoted(glob.member()).add("])");
      }
      out.add(",\n");
    }
    out.add("  };\n}\n");
  }

  /**
   * A function, so that each call gives a new object, and reads the exports no sooner than that.
   */
  private void eager() {
    int count = 0;
    for (String request : requests.values()) {
      if (glob.member().isEmpty()) {
        out.add("import * as file").addDecimal(count++);
      } else {
        out.add("import { ").addQuoted(glob.member()).add(" as file").addDecimal(count++).add(" }");
      }
      out.add(" from ").addQuoted(request).add(";\n");
    }
    count = 0;
    out.add("export default function glob() {\n  return {\n");
    for (String key : requests.keySet()) {
      out.add("    ").addQuoted(key).add(": file").addDecimal(count++).add(",\n");
    }
    out.add("  };\n}\n");
  }
}
