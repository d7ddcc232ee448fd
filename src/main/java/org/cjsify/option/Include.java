package org.cjsify.option;

import org.jspecify.annotations.Nullable;

/**
 * A plain script that runs before the entries.
 *
 * @param path the file, as it was given
 * @param alias the name that {@code require} takes for it, if any
 * @param exported the global that the alias gives; by default the alias itself
 */
public record Include(String path, @Nullable String alias, @Nullable String exported) {}
