package org.cjsify.lang;

import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.lang.json.JsonHandler;
import org.cjsify.lang.text.TextHandler;

/**
 * Stands for a built-in language, whose classes load only when a file must be compiled. The cache
 * key holds the product's own build, so the version has only to tell the options apart.
 */
final class BuiltInHandler implements Handler {
  private final String name;
  private final boolean trueDoge;

  BuiltInHandler(String name, boolean trueDoge) {
    this.name = name;
    this.trueDoge = trueDoge;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String version() {
    return trueDoge && name.equals("dogescript") ? "true-doge" : "built-in";
  }

  @Override
  public Output compile(Input input) throws Exception {
    return switch (name) {
      case "json" -> new JsonHandler().compile(input);
      case "text" -> new TextHandler().compile(input);
      default -> throw new IllegalStateException("no built-in handler is called " + name);
    };
  }
}
