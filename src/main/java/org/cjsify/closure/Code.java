package org.cjsify.closure;

import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/**
 * A module's function expression at some stage.
 *
 * @param text its UTF-8 text
 * @param offsets from that text to the module's source, if they are wanted
 */
@SuppressWarnings("ArrayRecordComponent")
public record Code(byte[] text, @Nullable OffsetMap offsets) {}
