package org.cjsify.resolve;

import java.util.List;
import java.util.Map;
import org.cjsify.fs.Fact;
import org.cjsify.fs.Folder;
import org.cjsify.fs.Stamp;

/**
 * All that a {@link Resolver} knew at the end of a build, in a form that later builds leave alone.
 *
 * @param setting the places and meanings of options that the resolutions assume
 * @param resolutions those that the build used
 * @param facts everything that it relied on
 * @param stamps those of the folders that the facts are about
 */
public record Findings(
    String setting, List<Resolution> resolutions, List<Fact> facts, Map<Folder, Stamp> stamps) {}
