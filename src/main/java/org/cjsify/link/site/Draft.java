package org.cjsify.link.site;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.fs.Digest;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.unit.SiteNames;

/** One of the {@link Drafts}, with its map. */
final class Draft {
  private static final String UNKNOWN = "_".repeat(SiteNames.HASH_LENGTH);

  /** The offset of a placeholder, and the file whose hash goes there. */
  record Link(int offset, Draft target) {}

  final List<Link> links = new ArrayList<>();
  final List<Link> mapLinks = new ArrayList<>();
  byte[] bytes = {};
  byte[] mapBytes = {};
  String hash = UNKNOWN;

  private final String name;

  /** Empty if its name has no hash. */
  private final String placeholder;

  private List<BuiltFile> files = List.of();

  Draft(String name, String placeholder) {
    this.name = name;
    this.placeholder = placeholder;
  }

  /** Takes the file, and then any map. One that is held inline has no name. */
  void fill(List<BuiltFile> written) {
    files = written.size() > 1 && written.get(1).name().isEmpty() ? written.subList(0, 1) : written;
    bytes = files.get(0).content().toArray();
    if (files.size() > 1) {
      mapBytes = files.get(1).content().toArray();
    }
  }

  boolean isFilled() {
    return !files.isEmpty();
  }

  /** Whether its placeholder, at this offset, is part of its name and not of a program's text. */
  boolean isNamedAt(byte[] text, int offset) {
    String extension = name.substring(name.lastIndexOf('.'));
    int after = offset + SiteNames.HASH_LENGTH;
    return isFilled()
        && offset > 0
        && text[offset - 1] == '-'
        && after + extension.length() <= text.length
        && new String(text, after, extension.length(), US_ASCII).equals(extension);
  }

  boolean isScript() {
    return files.get(0).role() == BuiltFile.Role.SCRIPT;
  }

  String finalName() {
    return withHash(name);
  }

  private String withHash(String text) {
    return placeholder.isEmpty() ? text : text.replace(placeholder, hash);
  }

  /** Of its name, its bytes and its map, with the hashes that are known so far. */
  String digest() {
    patch(bytes, links);
    patch(mapBytes, mapLinks);
    return Digest.of(bytes).shortHex() + Digest.of(mapBytes).shortHex() + finalName();
  }

  private static void patch(byte[] text, List<Link> places) {
    for (Link link : places) {
      for (int i = 0; i < SiteNames.HASH_LENGTH; i++) {
        text[link.offset + i] = (byte) link.target.hash.charAt(i);
      }
    }
  }

  /** Adds its map, and then the file that names the map. */
  void addTo(List<BuiltFile> out) {
    patch(bytes, links);
    patch(mapBytes, mapLinks);
    for (int i = files.size() - 1; i >= 0; i--) {
      Rope content = new Rope().add(Slice.of(i == 0 ? bytes : mapBytes));
      out.add(new BuiltFile(withHash(files.get(i).name()), content, files.get(i).role()));
    }
  }
}
