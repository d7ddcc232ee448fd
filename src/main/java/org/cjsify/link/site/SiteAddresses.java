package org.cjsify.link.site;

import org.cjsify.graph.GraphModule;
import org.cjsify.link.style.Addresses;
import org.cjsify.sourcemap.Urls;
import org.cjsify.unit.AssetUnit;

/** Finds the files of the site that a stylesheet's URLs name. A subclass spells their URLs. */
abstract class SiteAddresses implements Addresses {
  private final SiteOptions options;

  SiteAddresses(SiteOptions options) {
    this.options = options;
  }

  /** The URL of the file that has this path in the site. */
  abstract String urlOf(String name);

  @Override
  public String ofAsset(GraphModule asset, String suffix) {
    return urlOf(((AssetUnit) asset.unit()).siteName()) + suffix;
  }

  @Override
  public final String ofPath(String url) {
    int end = Urls.withoutSuffix(url).length();
    String name = Urls.nameFromTop(Urls.toPath(url.substring(0, end)));
    return options.publicFiles().contains(name) ? urlOf(name) + url.substring(end) : url;
  }
}
