package org.cjsify.link;

import java.util.List;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/**
 * A finished bundle.
 *
 * @param code the script, with its link to the map
 * @param map the source map, or null if there is none
 * @param modules the modules that it holds, in order
 */
public record Linked(Rope code, @Nullable Rope map, List<GraphModule> modules) {}
