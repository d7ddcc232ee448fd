package org.cjsify.link.site;

import java.util.List;
import java.util.Map;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/**
 * A finished site, but for its public files.
 *
 * @param files each after those that it names
 * @param manifest null unless one was asked for
 * @param scriptBytes how many bytes each module adds to the scripts, by its name
 * @param otherBytes the same for the stylesheets and assets
 */
public record LinkedSite(
    List<BuiltFile> files,
    @Nullable Rope manifest,
    Map<String, Integer> scriptBytes,
    Map<String, Long> otherBytes) {}
