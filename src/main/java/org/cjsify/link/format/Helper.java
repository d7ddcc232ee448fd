package org.cjsify.link.format;

import java.util.List;
import org.cjsify.source.Resources;
import org.cjsify.source.Slice;
import org.jspecify.annotations.Nullable;

/** The functions that a bundle may hold beside its modules. Each has a file that describes it. */
enum Helper {
  LOADER("loader"),
  SMALL_LOADER("small-loader"),
  COMPUTED("computed"),
  COMPUTED_IMPORT("computed-import"),
  NAMESPACE("namespace"),
  STARS("stars"),
  DEFAULT_HOLDER("default-holder"),
  VIEW("view"),
  LAZY("lazy"),
  ASYNC("async"),
  INITIALIZED("initialized"),
  SCRIPT("script"),
  GLOBAL("global"),
  MISSING("missing"),
  PRELOAD("preload");

  /** Those that have a state or an identity, each of which a split bundle keeps in one file. */
  static final List<Helper> SHARED = List.of(LOADER, ASYNC, INITIALIZED);

  private final String resource;

  // Both are constants that are made on first use; threads that race make equal ones.
  @SuppressWarnings("ImmutableEnumChecker")
  private volatile @Nullable Slice plain;

  @SuppressWarnings("ImmutableEnumChecker")
  private volatile @Nullable Slice minified;

  Helper(String resource) {
    this.resource = resource;
  }

  /** What a bundle that is not minified calls it. */
  String hint() {
    return "__" + resource.replace('-', '_');
  }

  Slice text(boolean minify) {
    Slice text = minify ? minified : plain;
    if (text == null) {
      text = minify ? readMinified() : read();
      if (minify) {
        minified = text;
      } else {
        plain = text;
      }
    }
    return text;
  }

  private Slice read() {
    String file = Resources.text(Helper.class, resource + ".js");
    return Slice.of(file.substring(file.indexOf("\n(") + 2, file.lastIndexOf(')')));
  }

  String minifiedResource() {
    return resource + ".min.js";
  }

  /** Classes that were compiled outside Maven have no saved copy. */
  private Slice readMinified() {
    byte[] saved = Resources.find(Helper.class, minifiedResource());
    return saved != null ? Slice.of(saved) : MinifiedHelpers.of(this);
  }
}
