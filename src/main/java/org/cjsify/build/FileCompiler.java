package org.cjsify.build;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.cjsify.cache.Cache;
import org.cjsify.fs.Digest;
import org.cjsify.graph.Walker;
import org.cjsify.handler.Handler;
import org.cjsify.lang.Handlers;
import org.cjsify.link.LinkOptions;
import org.cjsify.link.Standalone;
import org.cjsify.link.StandaloneCompiler;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.unit.UnitInput;
import org.cjsify.unit.UnitOptions;
import org.cjsify.watch.Stamps;
import org.jspecify.annotations.Nullable;

/** Compiles single files for a directory build, or takes them from the cache. Thread-safe. */
final class FileCompiler {
  /** A file's outputs, and whether they came from the cache. */
  record Compiled(Rope code, @Nullable Rope map, List<Diagnostic> warnings, boolean cached) {}

  private final Plan plan;
  private final Walker walker;
  private final Stamps stamps;
  private final StandaloneCompiler compiler;
  private final FileStore store;

  /** In a watch, every file is noted in {@code stamps} before it is read. */
  FileCompiler(
      Plan plan, Path folder, Handlers handlers, Walker walker, Cache cache, Stamps stamps) {
    this.plan = plan;
    this.walker = walker;
    this.stamps = stamps;
    UnitOptions unit = plan.unitOptions();
    List<String> extensions = handlers.extensions();
    this.compiler = new StandaloneCompiler(unit, extensions);
    String options = unit.key().toString() + extensions;
    this.store = new FileStore(cache, "directory " + plan.show(folder), options);
  }

  /** Compiles {@code file} for {@code output}; in a watch, adds what that reads to {@code read}. */
  Compiled compile(Path file, Path output, @Nullable List<Path> read) {
    if (read != null) {
      read.add(file);
      for (Path above = file.getParent(); above != null; above = above.getParent()) {
        read.add(above.resolve("package.json"));
      }
      for (Path path : read) {
        stamps.take(path);
      }
    }
    UnitInput input = walker.input(file);
    LinkOptions.MapOptions map = plan.mapOptions(output);
    Digest key = key(input, map);
    FileStore.Stored stored = key == null ? null : store.get(input.name(), key);
    if (stored != null) {
      Slice storedMap = stored.map();
      Rope code = new Rope().add(stored.code());
      return new Compiled(
          code, storedMap == null ? null : new Rope().add(storedMap), List.of(), true);
    }
    Neighbours neighbours = new Neighbours(input.neighbours(), read);
    Standalone result = compiler.compile(with(input, neighbours), map);
    // The key holds one file's bytes, and a stored result holds no warnings.
    if (key != null && !neighbours.asked && result.warnings().isEmpty()) {
      Rope madeMap = result.map();
      Slice code = Slice.of(result.code().toArray());
      store.put(
          input.name(),
          new FileStore.Stored(key, code, madeMap == null ? null : Slice.of(madeMap.toArray())));
    }
    return new Compiled(result.code(), result.map(), result.warnings(), false);
  }

  /** Ends a build of the named files. */
  void keep(List<String> names) {
    store.keep(names);
  }

  /** All that the outputs depend on, or null if the handler promises nothing about its own. */
  private static @Nullable Digest key(UnitInput input, LinkOptions.@Nullable MapOptions map) {
    Handler handler = input.handler();
    String version = handler == null ? "js" : handler.version();
    if (version.isEmpty()) {
      return null;
    }
    Digest content = Digest.of(input.bytes());
    return Digest.of(
        List.of(
            content.high() + " " + content.low(),
            input.inPackage() + " " + input.typeModule(),
            handler == null ? "" : handler.name(),
            version,
            map == null ? "" : map.rootFromMap() + "\n" + map.url()));
  }

  private static UnitInput with(UnitInput input, UnitInput.Neighbours neighbours) {
    return new UnitInput(
        input.name(),
        input.bytes(),
        input.handler(),
        input.inPackage(),
        input.typeModule(),
        input.kind(),
        neighbours);
  }

  /** Notes which other files a compilation reads. */
  private final class Neighbours implements UnitInput.Neighbours {
    private final UnitInput.Neighbours reader;
    private final @Nullable List<Path> read;
    boolean asked;

    Neighbours(UnitInput.Neighbours reader, @Nullable List<Path> read) {
      this.reader = reader;
      this.read = read;
    }

    @Override
    public byte @Nullable [] read(String name) {
      asked = true;
      try {
        Path file = plan.root.resolve(name).normalize();
        if (read != null) {
          read.add(file);
          stamps.take(file);
        }
      } catch (InvalidPathException e) {
        return null;
      }
      return reader.read(name);
    }
  }
}
