package org.cjsify.testing;

import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;

/** Compiles any file to a module that exports the handler's version. */
public record VersionedHandler(String version) implements Handler {
  @Override
  public String name() {
    return "test";
  }

  @Override
  public Output compile(Input input) {
    return Output.of("exports.version = '" + version + "'");
  }
}
