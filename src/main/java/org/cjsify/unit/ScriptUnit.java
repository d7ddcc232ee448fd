package org.cjsify.unit;

import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapChunk;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript module. CommonJS is a function that the loader calls, and an ES module is a list of
 * parts for the linker to choose from.
 *
 * @param code for CommonJS, one function expression, which reaches other modules through a table
 * @param lineBreaks how many line ends that function holds
 * @param map its mappings, or null if it is unmapped; by byte offsets if the code has parts
 * @param flags a sum of the constants of this class
 * @param requests what it asks for; those of kind {@code IMPORT} are in running order
 * @param linkage its imports and exports
 * @param warnings with the file named from the root
 */
public record ScriptUnit(
    Slice code,
    int lineBreaks,
    @Nullable MapChunk map,
    int flags,
    List<Request> requests,
    Linkage linkage,
    List<Diagnostic> warnings)
    implements Unit {

  /** It is an ES module. */
  public static final int ES_MODULE = 1;

  /** A module to which the default export of CommonJS is always {@code module.exports}. */
  public static final int NODE_INTEROP = 1 << 1;

  /** An ES module that exports nothing but what it gives {@code module.exports}. */
  public static final int COMMONJS_EXPORTS = 1 << 2;

  /** Its requires keep their specifiers, where others give the index of the request. */
  public static final int REQUIRES_BY_NAME = 1 << 3;

  /** It may ask at run time for a module that the build could not see. */
  public static final int COMPUTED_REQUIRE = 1 << 4;

  /** It may do so with {@code import()}. */
  public static final int COMPUTED_IMPORT = 1 << 5;

  /** It reads the name {@code global}. */
  public static final int USES_GLOBAL = 1 << 6;

  /** It is a plain script, whose top-level names become globals. */
  public static final int SCRIPT = 1 << 7;

  /** It is data: running it does nothing, and none of its keys marks it as an ES module. */
  public static final int JSON = 1 << 8;

  /** It has an {@code await} outside any function. */
  public static final int AWAITS = 1 << 9;

  /** It has a direct {@code eval}. */
  public static final int EVAL = 1 << 10;

  /** It may use more of {@code module} than its exports, or more of {@code require} than calls. */
  public static final int INSPECTS_MODULES = 1 << 11;

  /** It reads the {@code filename} of some module. */
  public static final int READS_FILENAME = 1 << 12;

  /** It may read {@code require.main} or {@code module.parent}. */
  public static final int READS_MAIN = 1 << 13;

  /** It calls {@code require.resolve}. */
  public static final int RESOLVES = 1 << 14;

  /** It is TypeScript, and so may re-export a type as if that were a value. */
  public static final int TYPESCRIPT = 1 << 15;

  /** For a module that has no code of its own. */
  public static final ScriptUnit NO_CODE =
      new ScriptUnit(Slice.EMPTY, 0, null, 0, List.of(), Linkage.NONE, List.of());

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  @Override
  public ScriptUnit script() {
    return this;
  }
}
