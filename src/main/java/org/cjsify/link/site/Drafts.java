package org.cjsify.link.site;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.link.reuse.DraftText;
import org.cjsify.link.reuse.Written;
import org.cjsify.output.BuiltFile;
import org.cjsify.unit.SiteNames;

/**
 * The files of a site while their hashes are unknown. A name then holds a placeholder as wide as a
 * hash, which is later overwritten, so that no mapping moves.
 */
final class Drafts {
  /** Those with a placeholder, by its number. */
  private final List<Draft> hashed = new ArrayList<>();

  private final List<Draft> plain = new ArrayList<>();
  private final Map<String, Draft> byName = new HashMap<>();

  /** The numbers whose placeholders stand in the project's own text. */
  private final BitSet taken;

  Drafts(BitSet taken) {
    this.taken = taken;
  }

  /** The drafts that {@link #written} gave. */
  static Drafts restore(List<Written> all) {
    Drafts drafts = new Drafts(new BitSet());
    for (Written written : all) {
      String placeholder = DraftText.placeholder(drafts.hashed.size());
      if (drafts.plain.isEmpty() && written.name.contains(placeholder)) {
        drafts.addHashed(written.name, placeholder);
      }
      drafts.add(written);
    }
    return drafts;
  }

  List<Written> written() {
    List<Written> all = new ArrayList<>();
    for (List<Draft> drafts : List.of(hashed, plain)) {
      for (Draft draft : drafts) {
        all.add(draft.written);
      }
    }
    return all;
  }

  /** The name for a new file in {@code assets}. */
  String reserve(String stem, String extension) {
    return reserveBeside(SiteNames.ASSETS, stem, extension);
  }

  /** The name for a new file in the folder of the file {@code other}. */
  String reserveBeside(String other, String stem, String extension) {
    while (taken.get(hashed.size())) {
      // A draft that is never filled is left out, and its placeholder stays as it is.
      String unused = DraftText.placeholder(hashed.size());
      addHashed(unused + extension, unused);
    }
    String placeholder = DraftText.placeholder(hashed.size());
    String name =
        other.substring(0, other.lastIndexOf('/') + 1)
            + SiteNames.hashed(stem, placeholder, extension);
    addHashed(name, placeholder);
    return name;
  }

  private void addHashed(String name, String placeholder) {
    Draft draft = new Draft(name, placeholder);
    hashed.add(draft);
    byName.put(name, draft);
  }

  /** Takes a file, whose name is reserved or else final, and then any map of it. */
  void add(List<BuiltFile> files) {
    add(new Written(files.get(0).name(), null, files));
  }

  void add(Written written) {
    Draft draft = byName.get(written.name);
    if (draft == null) {
      draft = new Draft(written.name, "");
      plain.add(draft);
      byName.put(written.name, draft);
    }
    draft.written = written;
  }

  /** Gives every file its hash. Each comes after those that it names, but for cycles. */
  List<BuiltFile> finish(SiteOptions.Maps maps) {
    List<Draft> all = new ArrayList<>();
    List<String> extensions = new ArrayList<>();
    for (Draft draft : hashed) {
      String name = draft.written.name;
      // No text has this for an extension, so none can name a file that was left out.
      extensions.add(draft.isFilled() ? name.substring(name.lastIndexOf('.')) : "\uFFFF");
      if (draft.isFilled()) {
        all.add(draft);
      }
    }
    all.addAll(plain);
    Joiner joiner = new Joiner(maps, extensions);
    joiner.joinNew(all);
    for (Draft draft : all) {
      for (DraftText.Hole hole : draft.written.texts.get(0).holes) {
        draft.links.add(hashed.get(hole.number()));
      }
    }
    List<BuiltFile> files = new ArrayList<>();
    for (Draft draft : Hasher.name(all)) {
      draft.addTo(files, hashed, joiner);
    }
    return files;
  }
}
