package org.cjsify.cache;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cjsify.fs.Fact;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.Folder;
import org.cjsify.fs.Snapshot;
import org.cjsify.fs.Stamp;
import org.cjsify.resolve.Findings;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.resolve.Outcome;
import org.cjsify.resolve.Resolution;
import org.jspecify.annotations.Nullable;

/** A resolver's {@link Findings} in a pack: folders, then facts, then resolutions. */
final class FindingsCodec {
  private static final FileKind[] FILE_KINDS = FileKind.values();
  private static final Outcome.Kind[] OUTCOME_KINDS = Outcome.Kind.values();

  private FindingsCodec() {}

  static void write(String root, Findings findings, TableWriter out) {
    out.string(root);
    out.string(findings.setting());
    List<Resolution> reusable = new ArrayList<>();
    Map<Folder, Stamp> stamps = new HashMap<>(findings.stamps());
    for (Resolution resolution : findings.resolutions()) {
      if (resolution.isReusable()) {
        reusable.add(resolution);
        stamps.putIfAbsent(resolution.from, Stamp.NONE);
      }
    }
    Map<Object, Integer> indexes = new HashMap<>(2 * (stamps.size() + findings.facts().size()));
    out.number(stamps.size());
    for (Map.Entry<Folder, Stamp> entry : stamps.entrySet()) {
      indexes.put(entry.getKey(), indexes.size());
      out.string(entry.getKey().path);
      out.stamp(entry.getValue());
    }
    out.number(findings.facts().size());
    for (Fact fact : findings.facts()) {
      indexes.put(fact, indexes.size() - stamps.size());
      out.number(Objects.requireNonNull(indexes.get(fact.folder)));
      writeFact(fact, out);
    }
    out.number(reusable.size());
    for (Resolution resolution : reusable) {
      writeResolution(resolution, indexes, out);
    }
  }

  /** Reads findings into {@code tree}; null if they were made under another root. */
  static @Nullable Findings read(TableReader in, FileTree tree) {
    if (!in.string().equals(tree.names.signature)) {
      return null;
    }
    String setting = in.string();
    Folder[] folders = new Folder[in.count()];
    Map<Folder, Stamp> stamps = new HashMap<>(2 * folders.length);
    for (int i = 0; i < folders.length; i++) {
      folders[i] = tree.folder(in.string());
      folders[i].restore(in.stamp(FileKind.FOLDER));
      stamps.put(folders[i], folders[i].stamp());
    }
    Fact[] facts = new Fact[in.count()];
    for (int i = 0; i < facts.length; i++) {
      facts[i] = readFact(folders[in.number()], in);
    }
    Resolution[] resolutions = new Resolution[in.count()];
    for (int i = 0; i < resolutions.length; i++) {
      resolutions[i] = readResolution(in, folders, facts);
    }
    return new Findings(setting, Arrays.asList(resolutions), Arrays.asList(facts), stamps);
  }

  private static void writeFact(Fact fact, TableWriter out) {
    out.string(fact.name);
    out.choice(fact.kind);
    out.string(fact.link);
    Snapshot content = fact.content();
    out.flag(content != null);
    if (content != null) {
      out.snapshot(content);
    }
  }

  private static Fact readFact(Folder folder, TableReader in) {
    return folder.restore(
        in.string(), FILE_KINDS[in.number()], in.string(), in.flag() ? in.snapshot() : null);
  }

  private static void writeResolution(
      Resolution resolution, Map<Object, Integer> indexes, TableWriter out) {
    out.number(Objects.requireNonNull(indexes.get(resolution.from)));
    out.string(resolution.specifier);
    out.flag(resolution.imported);
    out.flag(resolution.byModuleField);
    Outcome outcome = resolution.outcome;
    out.choice(outcome.kind());
    ModuleFile module = outcome.module();
    if (module != null) {
      Fact file = module.file();
      out.number(file == null ? -1 : Objects.requireNonNull(indexes.get(file)));
      out.string(module.name());
      out.flag(module.typeModule());
      out.flag(module.sideEffects());
      out.flag(module.coffeeScript1());
    }
    out.string(outcome.name());
    out.string(outcome.detail());
    out.number(resolution.facts.size());
    for (Fact fact : resolution.facts) {
      out.number(Objects.requireNonNull(indexes.get(fact)));
    }
  }

  private static Resolution readResolution(TableReader in, Folder[] folders, Fact[] facts) {
    Folder from = folders[in.number()];
    String specifier = in.string();
    boolean imported = in.flag();
    boolean byModuleField = in.flag();
    Outcome.Kind kind = OUTCOME_KINDS[in.number()];
    ModuleFile module = null;
    if (kind == Outcome.Kind.MODULE) {
      int file = in.number();
      module =
          new ModuleFile(
              in.string(), file < 0 ? null : facts[file], in.flag(), in.flag(), in.flag());
    }
    Outcome outcome = new Outcome(kind, module, in.string(), in.string());
    Fact[] basis = new Fact[in.count()];
    for (int i = 0; i < basis.length; i++) {
      basis[i] = facts[in.number()];
    }
    Resolution resolution =
        new Resolution(from, specifier, imported, outcome, Arrays.asList(basis), List.of());
    resolution.byModuleField = byModuleField;
    return resolution;
  }
}
