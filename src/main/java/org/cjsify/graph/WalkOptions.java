package org.cjsify.graph;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.lang.Handlers;
import org.cjsify.unit.UnitOptions;
import org.jspecify.annotations.Nullable;

/**
 * The options that decide which modules a build has, and what they compile to. Paths are absolute.
 *
 * @param root the base of names, aliases and unqualified requires
 * @param cwd the folder of standard input, and a second base for ignored files
 * @param aliases each target by what it replaces, as the user wrote them; an empty target leaves
 *     the module out
 * @param externals the global of each name that is left to the host
 * @param ignores the packages and files that become empty objects
 * @param includes the plain scripts, in running order
 * @param nodePath the folders of {@code NODE_PATH}
 * @param jars the jars, and folders of jars, that offer packages
 * @param packages whether installed packages are bundled, or else left to the host
 * @param ignoreMissing whether a request that resolves to nothing only warns
 * @param unit how each file is compiled; its {@code node} also governs resolution
 * @param handlers the languages; the caller begins and ends their builds
 * @param outputs the real paths of what the build writes, which no glob in a module may match
 */
public record WalkOptions(
    Path root,
    Path cwd,
    Map<String, String> aliases,
    Map<String, String> externals,
    List<String> ignores,
    List<Include> includes,
    List<Path> nodePath,
    List<Path> jars,
    boolean packages,
    boolean ignoreMissing,
    UnitOptions unit,
    Handlers handlers,
    Set<Path> outputs) {

  /**
   * A plain script that runs before the entries.
   *
   * @param file where it is
   * @param alias the name under which its global can be required, if any
   * @param exported that global; null for one named as the alias
   */
  public record Include(Path file, @Nullable String alias, @Nullable String exported) {}
}
