package org.cjsify.unit;

import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapChunk;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript module, as a function that the loader calls.
 *
 * @param code one function expression, which reaches other modules through its requests' table
 * @param lineBreaks how many line ends {@code code} holds
 * @param map its mappings, or null if it is unmapped
 * @param flags a sum of the constants of this class
 * @param requests what it asks for; those of kind {@code IMPORT} come first, in running order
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

  /** It is an ES module, and its function is a generator that pauses once it is linked. */
  public static final int ES_MODULE = 1;

  /** An ES module to which the default export of CommonJS is always {@code module.exports}. */
  public static final int NODE_INTEROP = 1 << 1;

  /** An ES module that exports nothing but what it gives {@code module.exports}. */
  public static final int COMMONJS_EXPORTS = 1 << 2;

  /** Its requires keep their specifiers, where others give the index of the request. */
  public static final int REQUIRES_BY_NAME = 1 << 3;

  /** It may ask at run time for a module that the build could not see. */
  public static final int COMPUTED_REQUIRE = 1 << 4;

  /** It calls {@code import()}. */
  public static final int DYNAMIC_IMPORT = 1 << 5;

  /** It reads the name {@code global}. */
  public static final int USES_GLOBAL = 1 << 6;

  /** It is a plain script, whose top-level names become globals. */
  public static final int SCRIPT = 1 << 7;

  /** It is JSON that may have a key {@code __esModule}, which an import must take for data. */
  public static final int MARKED_DATA = 1 << 8;

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  @Override
  public ScriptUnit script() {
    return this;
  }
}
