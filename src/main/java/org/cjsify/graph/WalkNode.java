package org.cjsify.graph;

import java.util.List;
import java.util.Objects;
import org.cjsify.cache.CachedUnit;
import org.cjsify.cache.Inputs;
import org.cjsify.fs.Digest;
import org.cjsify.fs.Fact;
import org.cjsify.fs.Folder;
import org.cjsify.handler.Handler;
import org.cjsify.resolve.ModuleFile;
import org.cjsify.resolve.Resolution;
import org.cjsify.source.Diagnostic;
import org.cjsify.tsconfig.TsConfig;
import org.cjsify.unit.AddressUnit;
import org.cjsify.unit.Glob;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;
import org.cjsify.unit.Unit;
import org.jspecify.annotations.Nullable;

/** A module during a walk. One worker fills it in, and it is read when all have ended. */
final class WalkNode {
  private static final Resolution[] NO_RESOLUTIONS = {};
  private static final WalkNode[] NO_NODES = {};

  final ModuleFile module;

  /** Where its requests start from; null if it is built in. */
  final @Nullable Folder folder;

  /** The text of standard input or of a generated module; null for any other. */
  final byte @Nullable [] given;

  final boolean script;

  final Query query;

  /** Its file's name, with the query if it has one. No two modules share it, but for an include. */
  final String name;

  /** What it was generated from, or null if it was not. */
  @Nullable Origin origin;

  /** The request that a generated module stands for, and the files that it was written from. */
  record Origin(WalkNode importer, int index, Glob glob, GlobListing listing) {
    Request request() {
      return Objects.requireNonNull(importer.unit).requests().get(index);
    }
  }

  /** Whether it is the project's own TypeScript or JSX, which a configuration may govern. */
  boolean governable;

  @Nullable TsConfig config;

  /** Null for JavaScript, and until the node is visited. */
  @Nullable Handler handler;

  /** Empty for JavaScript, and for a handler that gives none. */
  String handlerVersion = "";

  /** Whether a page loads it as a module. */
  boolean pageScript;

  /** Its key on the store, once its handler is known. */
  @Nullable String key;

  /** What was read for it, whether or not it compiled. */
  @Nullable Inputs inputs;

  @Nullable CachedUnit cached;
  @Nullable Unit unit;
  @Nullable Diagnostic error;
  boolean compiled;
  boolean sass;

  /** For each of the unit's requests, its answer, and the module that this names if any. */
  Resolution[] resolutions = NO_RESOLUTIONS;

  @Nullable WalkNode[] children = NO_NODES;

  /** Whether the answer to a request depended on what the unit does with it. */
  boolean answeredByUse;

  boolean ordered;

  /** Its index in the graph, or -1 if it failed. */
  int index = -1;

  WalkNode(
      ModuleFile module,
      @Nullable Folder folder,
      byte @Nullable [] given,
      boolean script,
      Query query) {
    this(query.moduleName(module.name()), module, folder, given, script, query);
  }

  WalkNode(
      String name,
      ModuleFile module,
      @Nullable Folder folder,
      byte @Nullable [] given,
      boolean script,
      Query query) {
    this.query = query;
    this.name = name;
    this.module = module;
    this.folder = folder;
    this.given = given;
    this.script = script;
  }

  long serial() {
    if (cached != null) {
      return cached.serial;
    }
    return unit instanceof AddressUnit address
        ? Digest.of(List.of(name, address.query().name(), address.publicName())).low() | 1
        : GraphModule.NO_SERIAL;
  }

  /** Whether it is inside {@code node_modules}, or built in. */
  boolean inPackage() {
    return folder == null || folder.inPackage;
  }

  /** The name of its file in its folder, or empty if it has no file. */
  String nameInFolder() {
    Fact file = module.file();
    return file == null ? "" : file.name;
  }

  /** The file that users know it by: for a generated module, its importer's. */
  String fileName() {
    return origin == null ? module.name() : origin.importer().fileName();
  }
}
