package org.cjsify.lang.coffee;

import java.io.FileNotFoundException;
import java.io.IOException;
import org.cjsify.builtin.Libraries;
import org.cjsify.lang.node.NodeHost;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Resources;

/** A real compiler joined to {@code compile.js}, as one expression that either engine can run. */
enum CompilerScript implements NodeHost.Script {
  VERSION_1("coffeescript1", "1.12.7", "coffeescript1.js"),
  VERSION_2(
      "coffeescript",
      "2.7.0",
      "META-INF/resources/webjars/coffeescript/2.7.0/lib/"
          + "coffeescript-browser-compiler-legacy/coffeescript.js");

  final String handlerName;
  final String version;
  private final String compiler;

  CompilerScript(String handlerName, String version, String compiler) {
    this.handlerName = handlerName;
    this.version = version;
    this.compiler = compiler;
  }

  /** The parameters hide the globals by which the compiler would tell one host from another. */
  @Override
  public byte[] text() throws IOException {
    ByteBuilder text = new ByteBuilder(600_000);
    text.add("(function (module, console, define, window, process) {\n");
    append(compiler, text);
    text.add("\n;(function () {\n");
    append("compile.js", text);
    text.add("\n})();\nreturn module.exports(this.CoffeeScript);\n");
    return text.add("}).call({}, {}, {error: function () {}})").toArray();
  }

  private static void append(String resource, ByteBuilder text) throws IOException {
    byte[] bytes =
        resource.startsWith("META-INF/")
            ? Libraries.resource(resource)
            : Resources.find(CompilerScript.class, resource);
    if (bytes == null) {
      throw new FileNotFoundException(resource + " is not on the class path");
    }
    text.add(bytes, 0, bytes.length);
  }
}
