package org.cjsify.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.cache.ScriptRecords;
import org.cjsify.cache.TableReader;
import org.cjsify.cache.TableWriter;
import org.cjsify.fs.Digest;
import org.cjsify.fs.Fact;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.Folder;
import org.cjsify.fs.PathText;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.unit.AddressUnit;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.Unit;
import org.jspecify.annotations.Nullable;

/** One module of a saved walk. Most builds need only its start, so the rest is read on demand. */
final class SavedModule {
  private static final Query[] QUERIES = Query.values();

  /** How a replay makes sure of a module's unit. */
  enum Check {
    /** By the stamps of its files, or failing that by supplying it again. */
    STAMPS,
    /** By supplying it again, since it rests on searches too, as Sass does. */
    SUPPLY,
    /** By generating it again from its importer's glob. */
    GENERATE,
    /** By its serial: its text is part of a page, which has a check of its own. */
    SERIAL,
    /** Not at all: it is an {@link AddressUnit}, which the record holds. */
    NONE
  }

  private static final Check[] CHECKS = Check.values();

  final int index;
  final Check check;

  /** Its unit's key on the store; empty if it has none. */
  final String key;

  /** The serial of the unit that it had. */
  final long serial;

  /** The real path of its file, or null if it has none. */
  final @Nullable String path;

  private final @Nullable String folder;
  private final String nameInFolder;
  private final String name;
  private final String fileName;
  private final boolean inPackage;
  private final boolean sideEffects;
  private final List<Dependency> dependencies;
  private final TableReader rest;

  static void write(
      WalkNode node, GraphModule module, Map<Folder, Integer> folders, TableWriter out) {
    out.number(module.index());
    out.choice(checkOf(node, module.unit()));
    out.string(node.key == null ? "" : node.key);
    out.wide(module.serial());
    out.number(node.folder == null ? -1 : requireNonNull(folders.get(node.folder)));
    out.string(node.nameInFolder());
    out.string(module.name());
    out.string(module.fileName());
    out.flag(module.inPackage());
    out.flag(module.sideEffects());
    SavedDependencies.write(module.dependencies(), out);
    if (module.unit() instanceof AddressUnit address) {
      write(address, out);
    } else {
      boolean fixed = node.answeredByUse || module.unit().page() != null;
      out.wide(fixed ? module.serial() : digestOfRequests(module.unit()));
      writeNode(node, out);
    }
  }

  private static Check checkOf(WalkNode node, Unit unit) {
    if (unit instanceof AddressUnit) {
      return Check.NONE;
    }
    if (node.given != null) {
      return node.origin != null ? Check.GENERATE : Check.SERIAL;
    }
    return node.sass ? Check.SUPPLY : Check.STAMPS;
  }

  SavedModule(TableReader in, String[] folders) {
    index = in.number();
    check = CHECKS[in.number()];
    key = in.string();
    serial = in.wide();
    int folderNumber = in.number();
    folder = folderNumber < 0 ? null : folders[folderNumber];
    nameInFolder = in.string();
    path = folder == null || nameInFolder.isEmpty() ? null : PathText.join(folder, nameInFolder);
    name = in.string();
    fileName = in.string();
    inPackage = in.flag();
    sideEffects = in.flag();
    dependencies = new SavedDependencies(in.skippable());
    rest = in;
  }

  GraphModule with(Unit unit, long serialNow) {
    return new GraphModule(
        index, name, unit, dependencies, inPackage, sideEffects, fileName, serialNow);
  }

  /** Whether a walk would give this unit the answers that it gave the saved one. */
  boolean accepts(Unit unit, long serialNow) {
    return serialNow == serial
        || (check != Check.SERIAL && new TableReader(rest).wide() == digestOfRequests(unit));
  }

  /** Of all that decides what becomes of a unit's requests. */
  private static long digestOfRequests(Unit unit) {
    List<String> parts = new ArrayList<>();
    for (Request request : unit.requests()) {
      parts.add(request.specifier());
      parts.add(request.kind().name());
      parts.add(request.query().name());
      parts.add(request.guessed() ? "guessed" : request.optional() ? "optional" : "");
    }
    StyleUnit style = unit.style();
    if (style != null) {
      parts.addAll(style.holders());
    }
    return Digest.of(parts).low();
  }

  private static void write(AddressUnit address, TableWriter out) {
    out.choice(address.query());
    out.string(address.publicName());
    ScriptRecords.writeRequests(address.requests(), out);
  }

  /** Its unit, if its check is {@link Check#NONE}. */
  AddressUnit address() {
    TableReader in = new TableReader(rest);
    return new AddressUnit(QUERIES[in.number()], in.string(), ScriptRecords.readRequests(in));
  }

  private static void writeNode(WalkNode node, TableWriter out) {
    if (node.origin != null) {
      out.number(node.origin.importer().index);
      out.number(node.origin.index());
      return;
    }
    out.string(node.module.name());
    out.flag(node.module.typeModule());
    out.flag(node.module.coffeeScript1());
    out.flag(node.script);
    out.choice(node.query);
    out.flag(node.pageScript);
  }

  /** The index of the module that it is generated for, and that of the request there. */
  record Importer(int module, int request) {}

  /** For a module whose check is {@link Check#GENERATE}. */
  Importer importer() {
    TableReader in = new TableReader(rest);
    in.wide();
    return new Importer(in.number(), in.number());
  }

  /** A node that is yet to be supplied, for a module that is a file or built in. */
  WalkNode node(FileTree tree) {
    TableReader in = new TableReader(rest);
    in.wide();
    Fact file =
        folder == null ? null : tree.folder(folder).restore(nameInFolder, FileKind.FILE, "", null);
    ModuleFile module = new ModuleFile(in.string(), file, in.flag(), sideEffects, in.flag());
    WalkNode node = Traversal.nodeOf(module, in.flag(), QUERIES[in.number()]);
    node.pageScript = in.flag();
    return node;
  }
}
