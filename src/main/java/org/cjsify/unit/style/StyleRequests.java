package org.cjsify.unit.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.css.Link;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;
import org.cjsify.unit.StyleUnit;

/** Gathers the files that one stylesheet asks for, each once. */
final class StyleRequests {
  final List<Request> all = new ArrayList<>(0);
  final List<String> holders = new ArrayList<>(0);

  private final StyleText text;
  private final Map<String, Integer> indexes = new HashMap<>();

  StyleRequests(StyleText text) {
    this.text = text;
  }

  /** A path from the top is inlined if the root has that file, and else left to the server. */
  int ofImport(Link link) {
    return Link.isAbsolute(link.url())
        ? StyleUnit.NO_REQUEST
        : add(link, Request.Kind.STYLE_IMPORT, link.url().startsWith("/"));
  }

  int ofComposes(Link link) {
    return add(link, Request.Kind.STYLE_IMPORT, false);
  }

  int ofUrl(Link link) {
    return link.url().startsWith("/")
        ? StyleUnit.NO_REQUEST
        : add(link, Request.Kind.STYLE_URL, false);
  }

  private int add(Link link, Request.Kind kind, boolean optional) {
    String path = Urls.toPath(Urls.withoutSuffix(link.url()));
    StyleText.Origin origin = text.originOf(link.start(), link.end());
    String key = kind.name() + optional + origin.source().name() + "\0" + path;
    Integer known = indexes.putIfAbsent(key, all.size());
    if (known != null) {
      return known;
    }
    Query query = kind == Request.Kind.STYLE_URL ? Query.URL : Query.NONE;
    all.add(new Request(path, kind, optional, origin.place(), query));
    holders.add(origin.source().name());
    return all.size() - 1;
  }
}
