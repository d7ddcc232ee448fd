package org.cjsify.unit;

import org.cjsify.handler.Handler;
import org.cjsify.source.SourceKind;
import org.cjsify.tsconfig.CompilerOptions;
import org.jspecify.annotations.Nullable;

/**
 * One file, with all that its {@link Unit} depends on beside the options.
 *
 * @param name its path from the root with forward slashes, such as {@code ../lib/a.js}; for a
 *     built-in module, a name that starts with {@code cjsify:}
 * @param bytes its content as saved
 * @param handler what compiles it, or null for JavaScript
 * @param inPackage whether it is inside {@code node_modules}, or built in
 * @param typeModule whether its nearest {@code package.json} has {@code "type": "module"}
 * @param kind how it is read, unless its handler says otherwise
 * @param neighbours reads the file's own source map and that map's sources
 * @param query what is wanted of it, which has already decided its handler and kind
 * @param compilerOptions those of the {@code tsconfig.json} that governs it
 */
@SuppressWarnings("ArrayRecordComponent")
public record UnitInput(
    String name,
    byte[] bytes,
    @Nullable Handler handler,
    boolean inPackage,
    boolean typeModule,
    SourceKind kind,
    Neighbours neighbours,
    Query query,
    CompilerOptions compilerOptions) {
  /** A file that is asked for with no query, and that no configuration governs. */
  public UnitInput(
      String name,
      byte[] bytes,
      @Nullable Handler handler,
      boolean inPackage,
      boolean typeModule,
      SourceKind kind,
      Neighbours neighbours) {
    this(
        name,
        bytes,
        handler,
        inPackage,
        typeModule,
        kind,
        neighbours,
        Query.NONE,
        CompilerOptions.DEFAULT);
  }

  /** Reads other files for a unit, and remembers that the unit depends on them. */
  public interface Neighbours {
    /**
     * The content of the file at this path from the root. Null if it is no readable regular file,
     * or if the unit is a package's and the file's real path is outside that package.
     */
    byte @Nullable [] read(String name);
  }
}
