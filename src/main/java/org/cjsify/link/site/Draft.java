package org.cjsify.link.site;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.fs.Digest;
import org.cjsify.link.reuse.DraftText;
import org.cjsify.link.reuse.Written;
import org.cjsify.output.BuiltFile;
import org.cjsify.unit.SiteNames;

/** One of the {@link Drafts}, with its map. */
final class Draft {
  private static final String UNKNOWN = "_".repeat(SiteNames.HASH_LENGTH);

  /** It has no script and no files while it is only reserved. */
  Written written;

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
    return written.script != null || !written.files.isEmpty();
  }

  boolean isScript() {
    return written.texts.get(0).role == BuiltFile.Role.SCRIPT;
  }

  String finalName() {
    return withHash(written.name);
  }

  private String withHash(String text) {
    return placeholder.isEmpty() ? text : text.replace(placeholder, hash);
  }

  /** Of its name, its bytes and its map, with the hashes that are known so far. */
  String digest() {
    StringBuilder all = new StringBuilder();
    for (DraftText text : written.texts) {
      all.append(text.digest);
    }
    for (Draft link : links) {
      all.append(link.hash);
    }
    return all.append(finalName()).toString();
  }

  /** Adds its map, and then the file that names the map. */
  void addTo(List<BuiltFile> out, List<Draft> hashed, Joiner joiner) {
    List<DraftText> texts = written.texts;
    for (int i = texts.size() - 1; i >= 0; i--) {
      DraftText text = texts.get(i);
      List<String> hashes = new ArrayList<>();
      for (DraftText.Hole hole : text.holes) {
        hashes.add(hashed.get(hole.number()).hash);
      }
      String fingerprint =
          text.digest
              + (hashes.size() < 2 ? String.join("", hashes) : Digest.of(hashes).shortHex());
      out.add(
          BuiltFile.onDemand(
              withHash(text.name), joiner.filled(written, i, hashes), text.role, fingerprint));
    }
  }
}
