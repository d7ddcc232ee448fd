package org.cjsify.link;

import org.cjsify.js.ast.Program;
import org.cjsify.js.minify.Minifier;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.print.Printer;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Resources;
import org.cjsify.source.Slice;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** The code that a bundle holds beside its modules. Each part is one function expression. */
enum RuntimePart {
  LOADER("loader.js"),
  ES_MODULES("es-modules.js"),
  COMPUTED("computed.js"),
  HOST("host.js");

  private final String resource;

  // Both are constants that are made on first use; threads that race make equal ones.
  @SuppressWarnings("ImmutableEnumChecker")
  private volatile @Nullable Slice plain;

  @SuppressWarnings("ImmutableEnumChecker")
  private volatile @Nullable Slice minified;

  RuntimePart(String resource) {
    this.resource = resource;
  }

  Slice text(boolean minify) {
    Slice text = minify ? minified : plain;
    if (text == null) {
      text = minify ? minify(text(false)) : read();
      if (minify) {
        minified = text;
      } else {
        plain = text;
      }
    }
    return text;
  }

  private Slice read() {
    String file = Resources.text(RuntimePart.class, resource);
    return Slice.of(file.substring(file.indexOf("\n(") + 2, file.lastIndexOf(')')));
  }

  private Slice minify(Slice function) {
    // As the value of an assignment, the function is not dropped for being unused.
    Source source = Source.of(resource, "part=" + function);
    Program program = Parser.parse(source, Goal.SCRIPT).program();
    Minifier.minify(program, Binder.bind(source, program));
    ByteBuilder out = new ByteBuilder(function.length);
    Printer.print(program, Printer.Style.COMPACT, out, null);
    String text = out.toString();
    return Slice.of(text.substring(text.indexOf('=') + 1, text.lastIndexOf('}') + 1));
  }
}
