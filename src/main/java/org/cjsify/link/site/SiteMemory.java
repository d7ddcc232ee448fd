package org.cjsify.link.site;

import java.util.IdentityHashMap;
import java.util.List;
import org.cjsify.link.reuse.Written;

/** The texts of a site's last link, so that the next joins and digests only what was edited. */
public final class SiteMemory {
  IdentityHashMap<Written, List<DraftText>> texts = new IdentityHashMap<>();
}
