package org.cjsify.graph;

import java.util.function.Consumer;
import org.cjsify.task.Services;
import org.jspecify.annotations.Nullable;

/**
 * What the caller of a walk brings to it. None of it changes the graph.
 *
 * @param services where the programs that the walk starts are kept, for the caller to stop
 * @param compiling told, from any thread, of each file as its compiling starts
 * @param watched whether the caller will follow the walk's {@link Footprint}
 */
public record Surroundings(
    Services services, @Nullable Consumer<String> compiling, boolean watched) {}
