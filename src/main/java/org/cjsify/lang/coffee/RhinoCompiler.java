package org.cjsify.lang.coffee;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.UnaryOperator;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Scriptable;

/** The compiler on Rhino. It keeps state between its stages, so it takes one file at a time. */
public final class RhinoCompiler implements UnaryOperator<byte[]> {
  /** Turns runaway recursion into an error, where the interpreter would fill the heap. */
  private static final int MAX_FRAMES = 25_000;

  private final ContextFactory contexts = new ContextFactory();
  private final Scriptable scope;
  private final Function compile;

  public RhinoCompiler(String name, byte[] script) {
    String text = new String(script, UTF_8);
    String takingText =
        "(function (run) { return function (json) { return run(JSON.parse(json)); }; })("
            + text
            + ")";
    try (Context context = enter()) {
      scope = context.initSafeStandardObjects();
      compile = (Function) context.evaluateString(scope, takingText, name, 1, null);
    }
  }

  @Override
  public synchronized byte[] apply(byte[] request) {
    try (Context context = enter()) {
      Object[] arguments = {new String(request, UTF_8)};
      return Context.toString(compile.call(context, scope, scope, arguments)).getBytes(UTF_8);
    }
  }

  private Context enter() {
    Context context = contexts.enterContext();
    context.setLanguageVersion(Context.VERSION_ES6);
    // The compiler's parser is one function, too large for a JVM method.
    context.setInterpretedMode(true);
    context.setMaximumInterpreterStackDepth(MAX_FRAMES);
    return context;
  }
}
