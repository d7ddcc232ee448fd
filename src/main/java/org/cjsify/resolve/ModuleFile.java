package org.cjsify.resolve;

import org.cjsify.fs.Fact;
import org.jspecify.annotations.Nullable;

/**
 * A module that can be bundled.
 *
 * @param name its real path from the root, or a name that starts with {@code cjsify:}
 * @param file where it is; null if it is built in, or standard input
 * @param typeModule whether its nearest {@code package.json} has {@code "type": "module"}
 * @param sideEffects false if its package declares that only its exports matter
 * @param coffeeScript1 whether its package depends on CoffeeScript 1, or a tool that compiles it
 */
public record ModuleFile(
    String name,
    @Nullable Fact file,
    boolean typeModule,
    boolean sideEffects,
    boolean coffeeScript1) {

  public static ModuleFile builtIn(String name) {
    return new ModuleFile(name, null, false, true, false);
  }
}
