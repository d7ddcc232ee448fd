package org.cjsify.link.site;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.link.reuse.Written;
import org.cjsify.output.BuiltFile;
import org.cjsify.unit.SiteNames;

/** One of the {@link Drafts}, with its map. */
final class Draft {
  private static final String UNKNOWN = "_".repeat(SiteNames.HASH_LENGTH);

  /** It has no script and no files while it is only reserved. */
  Written written;

  /** The file, and then any map. */
  List<DraftText> texts = List.of();

  /** The drafts that the file names, once for each time. */
  final List<Draft> links = new ArrayList<>();

  String hash = UNKNOWN;

  /** Empty if its name has no hash. */
  private final String placeholder;

  Draft(String name, String placeholder) {
    this.written = new Written(name, null, List.of());
    this.placeholder = placeholder;
  }

  boolean isFilled() {
    return written.script() != null || !written.files().isEmpty();
  }

  boolean isScript() {
    return texts.get(0).role == BuiltFile.Role.SCRIPT;
  }

  String finalName() {
    return withHash(written.name());
  }

  private String withHash(String text) {
    return placeholder.isEmpty() ? text : text.replace(placeholder, hash);
  }

  /** Of its name, its bytes and its map, with the hashes that are known so far. */
  String digest() {
    StringBuilder all = new StringBuilder();
    for (DraftText text : texts) {
      all.append(text.digest);
    }
    for (Draft link : links) {
      all.append(link.hash);
    }
    return all.append(finalName()).toString();
  }

  /** Adds its map, and then the file that names the map. */
  void addTo(List<BuiltFile> out, List<Draft> hashed) {
    for (int i = texts.size() - 1; i >= 0; i--) {
      out.add(texts.get(i).finish(withHash(texts.get(i).name), hashed));
    }
  }
}
