package org.cjsify.fuzz;

import java.util.Locale;
import java.util.function.Consumer;
import org.cjsify.cache.CacheDecoders;
import org.cjsify.css.CssChecks;
import org.cjsify.lang.bizubee.BizubeeHandler;
import org.cjsify.lang.dogescript.DogescriptHandler;
import org.cjsify.lang.spider.SpiderHandler;

/** What can be fuzzed. A check takes any bytes, and throws if the product mishandles them. */
enum Target {
  JAVASCRIPT(Checks::javaScript),
  TYPESCRIPT(TypeScriptChecks::anyDialect),
  BIZUBEE(bytes -> Checks.language(new BizubeeHandler(), bytes)),
  SPIDER(bytes -> Checks.language(new SpiderHandler(), bytes)),
  DOGESCRIPT(
      bytes -> {
        Checks.language(new DogescriptHandler(false), bytes);
        Checks.language(new DogescriptHandler(true), bytes);
      }),
  CSS(CssChecks::stylesheet),
  SOURCEMAP(Checks::sourceMap),
  CACHE(CacheDecoders::decode);

  private final Consumer<byte[]> check;

  Target(Consumer<byte[]> check) {
    this.check = check;
  }

  static Target named(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  void check(byte[] input) {
    check.accept(input);
  }
}
