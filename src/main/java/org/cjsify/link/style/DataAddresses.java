package org.cjsify.link.style;

import org.cjsify.graph.GraphModule;
import org.cjsify.unit.AssetUnit;

/** Puts each asset into the stylesheet itself, so that a bundle stands alone. */
public final class DataAddresses implements Addresses {
  /** A query would be read as a part of the data, so only the fragment is kept. */
  @Override
  public String ofAsset(GraphModule asset, String suffix) {
    int fragment = suffix.indexOf('#');
    return ((AssetUnit) asset.unit()).dataUrl() + (fragment < 0 ? "" : suffix.substring(fragment));
  }
}
