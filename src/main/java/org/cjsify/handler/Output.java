package org.cjsify.handler;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.cjsify.source.SourceKind;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** The JavaScript that a {@link Handler} made: a CommonJS or ES module. */
public final class Output {
  private final byte[] code;
  private final @Nullable String map;
  private final @Nullable OffsetMap offsets;
  private final SourceKind kind;

  private Output(byte[] code, @Nullable String map, @Nullable OffsetMap offsets, SourceKind kind) {
    this.kind = kind;
    this.code = code;
    this.map = map;
    this.offsets = offsets;
  }

  /** Code with no map. */
  public static Output of(String code) {
    return new Output(code.getBytes(UTF_8), null, null, SourceKind.JAVASCRIPT);
  }

  /** Code with a version 3 source map, as JSON. A map with one source means the file itself. */
  public static Output of(String code, String map) {
    return new Output(code.getBytes(UTF_8), map, null, SourceKind.JAVASCRIPT);
  }

  /** Internal: UTF-8 code with no carriage return, and the input's offset for each token. */
  public static Output of(byte[] code, OffsetMap offsets) {
    return new Output(code, null, offsets, SourceKind.JAVASCRIPT);
  }

  /** Internal: UTF-8 code with no carriage return, and no map. */
  public static Output unmapped(byte[] code) {
    return new Output(code, null, null, SourceKind.JAVASCRIPT);
  }

  public String code() {
    return new String(code, UTF_8);
  }

  /** The map that was given as JSON, if any. */
  public @Nullable String map() {
    return map;
  }

  /** Internal: the code itself, not a copy. */
  public byte[] bytes() {
    return code;
  }

  /** Internal: the map that was given as offsets, if any. */
  public @Nullable OffsetMap offsets() {
    return offsets;
  }

  /** Internal: the same code, known to be of this kind. */
  public Output as(SourceKind known) {
    return new Output(code, map, offsets, known);
  }

  /** Internal: how the code is to be read. */
  public SourceKind kind() {
    return kind;
  }
}
