package org.cjsify.sourcemap;

import java.util.List;
import org.cjsify.source.Slice;

/**
 * One module's share of a source map, encoded once so that joining is a copy of bytes. Its code
 * starts a line, and its numbers are relative to zero: the join rewrites only the first of each.
 *
 * @param mappings the VLQ text
 * @param lineBreaks how many semicolons {@code mappings} holds
 * @param firstSourceAt where in {@code mappings} the first source index stands, or -1
 * @param firstNameAt where in {@code mappings} the first name index stands, or -1
 * @param lastSource the source index of the last mapped segment
 * @param lastLine its original line
 * @param lastColumn its original column
 * @param lastName the last name index
 * @param sources each a path from the root, with forward slashes, or an absolute URL
 * @param ignored the indexes of sources that an input's own map asked debuggers to skip
 * @param contents a JSON string or {@code null} for each source, with commas between; empty when
 *     sources are not inlined
 * @param names a JSON string for each name, with commas between
 * @param nameCount how many names there are
 */
public record MapChunk(
    Slice mappings,
    int lineBreaks,
    int firstSourceAt,
    int firstNameAt,
    int lastSource,
    int lastLine,
    int lastColumn,
    int lastName,
    List<String> sources,
    List<Integer> ignored,
    Slice contents,
    Slice names,
    int nameCount) {}
