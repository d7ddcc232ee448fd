package org.cjsify.resolve;

import java.util.List;
import java.util.Map;

/**
 * The options that resolution depends on, beside the root. Paths are absolute, with forward
 * slashes.
 *
 * @param browser whether to resolve for a browser, not for Node
 * @param production whether the {@code production} condition holds, and not {@code development}
 * @param moduleFirst whether an import takes a package's {@code module} ahead of its {@code main}
 * @param packages whether installed packages are looked for, or else left to the host
 * @param extensions those to try, in order, each with its dot
 * @param aliases each target by what it replaces
 * @param externals the global of each name that is left to the host
 * @param globals the global of each name that an included script supplies
 * @param ignores the packages and files that become empty objects
 * @param cwd a second base for ignored files
 * @param nodePath the folders of {@code NODE_PATH}
 */
public record ResolveOptions(
    boolean browser,
    boolean production,
    boolean moduleFirst,
    boolean packages,
    List<String> extensions,
    Map<String, String> aliases,
    Map<String, String> externals,
    Map<String, String> globals,
    List<String> ignores,
    String cwd,
    List<String> nodePath) {

  /** The conditions of {@code exports} and {@code imports} that hold for every kind of request. */
  List<String> conditions() {
    String mode = production ? "production" : "development";
    return browser
        ? List.of("browser", "module", "module-sync", mode, "default")
        : List.of("node", "module-sync", mode, "default");
  }
}
