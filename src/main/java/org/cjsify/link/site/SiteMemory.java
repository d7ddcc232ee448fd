package org.cjsify.link.site;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.link.reuse.Written;

/** The texts of a site's last link, so that the next joins and digests only what was edited. */
public final class SiteMemory {
  Map<Written, List<DraftText>> texts = new IdentityHashMap<>();
}
