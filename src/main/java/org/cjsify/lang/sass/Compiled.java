package org.cjsify.lang.sass;

import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.SourceMap;

/**
 * What Sass made of a file.
 *
 * @param css the plain CSS
 * @param map from that to the files that were loaded
 * @param origins the file for each of the map's origins
 * @param warnings those that the user can act on
 */
public record Compiled(
    Source css, SourceMap map, List<Source> origins, List<Diagnostic> warnings) {}
