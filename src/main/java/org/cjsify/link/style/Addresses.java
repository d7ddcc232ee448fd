package org.cjsify.link.style;

import org.cjsify.graph.GraphModule;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.Urls;

/** Gives the URLs that a stylesheet holds, as they are seen from the file that it is written to. */
public interface Addresses {
  /**
   * The URL of an asset.
   *
   * @param suffix the query and fragment that followed its name, or empty
   */
  String ofAsset(GraphModule asset, String suffix);

  /** What becomes of a URL that starts with a slash, and may name a site's public file. */
  default String ofPath(String url) {
    return url;
  }

  /**
   * The URL of rules that must come before an import that stays one. Since imports stand first,
   * those rules have to be imported too.
   */
  default String ofStyles(byte[] css) {
    ByteBuilder url = new ByteBuilder(css.length + 64).add("data:text/css;charset=utf-8,");
    for (byte b : css) {
      if (b < ' ' || b == 0x7F || b == '%' || b == '#' || b == '"' || b == '\\' || b == '<') {
        Urls.addEscape(b, url);
      } else {
        url.add(b);
      }
    }
    return url.toString();
  }
}
