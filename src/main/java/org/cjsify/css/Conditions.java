package org.cjsify.css;

import org.jspecify.annotations.Nullable;

/**
 * What follows the URL of an {@code @import}, as CSS text.
 *
 * @param layer the layer's name, empty for a layer with no name, or null for no layer
 * @param supports what stands in {@code supports()}, or null
 * @param media the media queries, or empty
 */
public record Conditions(@Nullable String layer, @Nullable String supports, String media) {
  public static final Conditions NONE = new Conditions(null, null, "");

  public boolean isEmpty() {
    return layer == null && supports == null && media.isEmpty();
  }

  public boolean hasNamedLayer() {
    return layer != null && !layer.isEmpty();
  }

  public boolean hasAnonymousLayer() {
    return layer != null && layer.isEmpty();
  }

  /** As an {@code @import} has them, each after a space. */
  public String text() {
    return (layer == null ? "" : layer.isEmpty() ? " layer" : " layer(" + layer + ")")
        + (supports == null ? "" : " supports(" + supports + ")")
        + (media.isEmpty() ? "" : " " + media);
  }
}
