package org.cjsify.link.site;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.output.BuiltFile;
import org.cjsify.unit.SiteNames;

/**
 * The scripts and stylesheets of a site while their hashes are unknown. A name then holds a
 * placeholder as wide as a hash, which is later overwritten, so that no mapping moves.
 */
final class Drafts {
  /** Neither a string, a URL nor a comment needs these escaped. Four digits follow, in base 36. */
  private static final byte[] MARK = "~@!~".getBytes(US_ASCII);

  private static final int RADIX = 36;

  /** Those with a placeholder, by its number. */
  private final List<Draft> hashed = new ArrayList<>();

  private final List<Draft> plain = new ArrayList<>();
  private final Map<String, Draft> byName = new HashMap<>();

  /** The name for a new file in {@code assets}. */
  String reserve(String stem, String extension) {
    return reserveBeside(SiteNames.ASSETS, stem, extension);
  }

  /** The name for a new file in the folder of the file {@code other}. */
  String reserveBeside(String other, String stem, String extension) {
    String digits = Integer.toString(hashed.size(), RADIX);
    String zeros = "0".repeat(SiteNames.HASH_LENGTH - MARK.length - digits.length());
    String placeholder = new String(MARK, US_ASCII) + zeros + digits;
    String name =
        other.substring(0, other.lastIndexOf('/') + 1)
            + SiteNames.hashed(stem, placeholder, extension);
    Draft draft = new Draft(name, placeholder);
    hashed.add(draft);
    byName.put(name, draft);
    return name;
  }

  /** Takes a file, whose name is reserved or else final, and then any map of it. */
  void add(List<BuiltFile> files) {
    String name = files.get(0).name();
    Draft draft = byName.get(name);
    if (draft == null) {
      draft = new Draft(name, "");
      plain.add(draft);
      byName.put(name, draft);
    }
    draft.fill(files);
  }

  /** Gives every file its hash. Each comes after those that it names, but for cycles. */
  List<BuiltFile> finish() {
    List<Draft> all = new ArrayList<>();
    for (Draft draft : hashed) {
      if (draft.isFilled()) {
        all.add(draft);
      }
    }
    all.addAll(plain);
    for (Draft draft : all) {
      findLinks(draft.bytes, draft.links);
      findLinks(draft.mapBytes, draft.mapLinks);
    }
    List<BuiltFile> files = new ArrayList<>();
    for (Draft draft : Hasher.name(all)) {
      draft.addTo(files);
    }
    return files;
  }

  /** What the file that was added under this name is called in the end. */
  String finalName(String name) {
    return requireNonNull(byName.get(name)).finalName();
  }

  private void findLinks(byte[] bytes, List<Draft.Link> links) {
    for (int at = 0; at <= bytes.length - SiteNames.HASH_LENGTH; at++) {
      int number = bytes[at] == MARK[0] ? numberAt(bytes, at) : -1;
      if (number >= 0 && number < hashed.size() && hashed.get(number).isNamedAt(bytes, at)) {
        links.add(new Draft.Link(at, hashed.get(number)));
      }
    }
  }

  /** The number of the placeholder that starts here, or -1. */
  private static int numberAt(byte[] bytes, int at) {
    int number = 0;
    for (int i = 0; i < SiteNames.HASH_LENGTH; i++) {
      int digit =
          i < MARK.length
              ? bytes[at + i] == MARK[i] ? 0 : -1
              : Character.digit(bytes[at + i], RADIX);
      if (digit < 0) {
        return -1;
      }
      number = number * RADIX + digit;
    }
    return number;
  }
}
