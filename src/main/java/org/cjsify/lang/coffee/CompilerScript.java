package org.cjsify.lang.coffee;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import org.cjsify.lang.node.NodeHost;
import org.cjsify.source.ByteBuilder;

/** The real compiler joined to {@code compile.js}, as one expression that either engine can run. */
final class CompilerScript implements NodeHost.Script {
  private static final String COMPILER =
      "/META-INF/resources/webjars/coffeescript/2.7.0/lib/"
          + "coffeescript-browser-compiler-legacy/coffeescript.js";

  @Override
  public String name() {
    return "coffeescript";
  }

  /** The parameters hide the globals by which the compiler would tell one host from another. */
  @Override
  public byte[] text() throws IOException {
    ByteBuilder text = new ByteBuilder(600_000);
    text.add("(function (module, console, define, window, process) {\n");
    append(COMPILER, text);
    text.add("\n;(function () {\n");
    append("compile.js", text);
    text.add("\n})();\nreturn module.exports(this.CoffeeScript);\n");
    return text.add("}).call({}, {}, {error: function () {}})").toArray();
  }

  private static void append(String resource, ByteBuilder text) throws IOException {
    try (InputStream in = CompilerScript.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new FileNotFoundException(resource + " is not on the class path");
      }
      byte[] bytes = in.readAllBytes();
      text.add(bytes, 0, bytes.length);
    }
  }
}
