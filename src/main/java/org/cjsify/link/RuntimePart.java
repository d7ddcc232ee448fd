package org.cjsify.link;

import org.cjsify.source.Resources;
import org.cjsify.source.Slice;
import org.jspecify.annotations.Nullable;

/** The code that a bundle holds beside its modules. Each part is one function expression. */
enum RuntimePart {
  LOADER("loader.js"),
  ES_MODULES("es-modules.js"),
  COMPUTED("computed.js"),
  HOST("host.js");

  private final String resource;

  // Both are constants that are made on first use; threads that race make equal ones.
  @SuppressWarnings("ImmutableEnumChecker")
  private volatile @Nullable Slice plain;

  @SuppressWarnings("ImmutableEnumChecker")
  private volatile @Nullable Slice minified;

  RuntimePart(String resource) {
    this.resource = resource;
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
    String file = Resources.text(RuntimePart.class, resource);
    return Slice.of(file.substring(file.indexOf("\n(") + 2, file.lastIndexOf(')')));
  }

  String minifiedResource() {
    return resource.replace(".js", ".min.js");
  }

  /** Classes that were compiled outside Maven have no saved copy. */
  private Slice readMinified() {
    byte[] saved = Resources.find(RuntimePart.class, minifiedResource());
    return saved != null ? Slice.of(saved) : MinifiedRuntime.of(this);
  }
}
