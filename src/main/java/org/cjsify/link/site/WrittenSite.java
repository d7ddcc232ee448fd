package org.cjsify.link.site;

import java.util.List;
import java.util.Map;
import org.cjsify.link.reuse.Written;

/**
 * A site whose files have no hashes yet.
 *
 * @param written all but its assets; the manifest, if there is one, comes last
 * @param worthKeeping whether it is a whole link's, with all code in scripts that take edits
 * @param scriptBytes how many bytes each module adds to the scripts, by its name
 * @param otherBytes the same for the stylesheets and assets
 */
public record WrittenSite(
    List<Written> written,
    boolean worthKeeping,
    Map<String, Integer> scriptBytes,
    Map<String, Long> otherBytes) {}
