package org.cjsify.link.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.cjsify.fs.DiskWrites;
import org.cjsify.js.ast.Program;
import org.cjsify.js.minify.Minifier;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.print.Printer;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Slice;
import org.cjsify.source.Source;

/**
 * Minifies the helper functions. The product's own build saves the results in the jar, so that a
 * cached minified build loads neither the parser nor the minifier.
 */
public final class MinifiedHelpers {
  private MinifiedHelpers() {}

  /** Writes each below the class folder that is the one argument. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0], MinifiedHelpers.class.getPackageName().split("\\.", -1));
    for (Helper helper : Helper.values()) {
      try (OutputStream out = DiskWrites.overwrite(folder.resolve(helper.minifiedResource()))) {
        out.write(of(helper).toArray());
      }
    }
  }

  static Slice of(Helper helper) {
    // As the value of an assignment, the function is not dropped for being unused.
    Source source = Source.of(helper.name(), "helper=" + helper.text(false));
    Program program = Parser.parse(source, Goal.SCRIPT).program();
    Minifier.minify(program, Binder.bind(source, program));
    ByteBuilder out = new ByteBuilder(source.bytes().length);
    Printer.print(program, Printer.Style.COMPACT, out, null);
    String text = out.toString();
    return Slice.of(text.substring(text.indexOf('=') + 1, text.lastIndexOf('}') + 1));
  }
}
