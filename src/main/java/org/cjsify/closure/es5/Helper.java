package org.cjsify.closure.es5;

/** The functions that lowered code calls, each with the library that defines and describes it. */
enum Helper {
  NAMED("functions", "named"),
  APPLY("functions", "apply"),
  CREATE("functions", "create"),
  REST("functions", "rest"),
  KEY("objects", "key"),
  DEFINE("objects", "define"),
  MEMBER("objects", "member"),
  COPY("objects", "copy"),
  COERCIBLE("objects", "coercible"),
  SET_PROTOTYPE("objects", "setPrototype"),
  DEFINE_CLASS("classes", "defineClass"),
  NEW_TARGET("classes", "newTarget"),
  SUPER_CALL("classes", "superCall"),
  BIND_THIS("classes", "bindThis"),
  BOUND("classes", "bound"),
  CONSTRUCTED("classes", "constructed"),
  NON_CONSTRUCTOR("constructions", "nonConstructor"),
  CONSTRUCTIBLE("constructions", "constructible"),
  RECEIVER("constructions", "receiver"),
  SUPER_GET("super", "superGet"),
  SUPER_REFERENCE("super", "superReference"),
  SUPER_DELETE("super", "superDelete"),
  ITERATE("iteration", "iterate"),
  SPREAD("iteration", "spread"),
  GENERATOR_FUNCTION("generators", "generatorFunction"),
  GENERATOR_OBJECT("generators", "generatorObject"),
  ASYNC_FUNCTION("async", "asyncFunction"),
  RUN_ASYNC("async", "runAsync"),
  ITERATE_ASYNC("async-iteration", "iterateAsync"),
  ASYNC_GENERATOR_FUNCTION("async-generators", "asyncGeneratorFunction"),
  ASYNC_GENERATOR_OBJECT("async-generators", "asyncGeneratorObject"),
  AWAITED("async-generators", "awaited"),
  DELEGATED("async-generators", "delegated"),
  READ_ONLY("constants", "readOnly"),
  TEMPLATE("templates", "template"),
  POWER("powers", "power");

  final String library;
  final String function;

  Helper(String library, String function) {
    this.library = library;
    this.function = function;
  }
}
