package org.cjsify.link;

import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/**
 * One output of a directory build.
 *
 * @param name its path from the output folder
 * @param code its text, with its link to the map
 * @param map its source map, or null if it has none
 * @param warnings with the file named from the root
 */
public record Standalone(String name, Rope code, @Nullable Rope map, List<Diagnostic> warnings) {}
