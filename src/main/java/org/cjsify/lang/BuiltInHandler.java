package org.cjsify.lang;

import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.lang.bizubee.BizubeeHandler;
import org.cjsify.lang.coffee.CoffeeHandler;
import org.cjsify.lang.dogescript.DogescriptHandler;
import org.cjsify.lang.json.JsonHandler;
import org.cjsify.lang.node.NodeHost;
import org.cjsify.lang.spider.SpiderHandler;
import org.cjsify.lang.text.TextHandler;
import org.jspecify.annotations.Nullable;

/**
 * Stands for a built-in language, whose classes load only when a file must be compiled. The cache
 * key holds the product's own build, so the version has only to tell the options apart.
 */
final class BuiltInHandler implements Handler {
  private final String name;
  private final boolean trueDoge;
  private final NodeHost node;

  /** Kept from build to build, because it may have loaded Rhino. */
  private @Nullable CoffeeHandler coffee;

  BuiltInHandler(String name, boolean trueDoge, NodeHost node) {
    this.name = name;
    this.trueDoge = trueDoge;
    this.node = node;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String version() {
    return trueDoge && name.equals("dogescript") ? "true-doge" : "built-in";
  }

  /** Such a handler compiles nothing: it tells the JavaScript parser what more to read. */
  boolean isDialect() {
    return name.equals("typescript") || name.equals("tsx") || name.equals("jsx");
  }

  @Override
  public Output compile(Input input) throws Exception {
    return switch (name) {
      case "json" -> new JsonHandler().compile(input);
      case "text" -> new TextHandler().compile(input);
      case "spider" -> new SpiderHandler().compile(input);
      case "coffeescript", "coffeescript1" -> coffee().compile(input);
      case "dogescript" -> new DogescriptHandler(trueDoge).compile(input);
      case "bizubee" -> new BizubeeHandler().compile(input);
      default -> throw new IllegalStateException("no built-in handler is called " + name);
    };
  }

  private synchronized CoffeeHandler coffee() {
    if (coffee == null) {
      coffee = new CoffeeHandler(name, node);
    }
    return coffee;
  }
}
