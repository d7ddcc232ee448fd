package org.cjsify.graph;

import java.util.List;

/**
 * The outcome of one walk.
 *
 * @param graph the modules, and every error and warning
 * @param built the names of the files that were compiled, not taken from the cache, in module order
 * @param footprint what it read of the file system, whether or not it failed
 */
public record Walk(Graph graph, List<String> built, Footprint footprint) {}
