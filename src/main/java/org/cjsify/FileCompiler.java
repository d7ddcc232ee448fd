package org.cjsify;

import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.cjsify.cache.Cache;
import org.cjsify.graph.Walker;
import org.cjsify.handler.Handler;
import org.cjsify.lang.Handlers;
import org.cjsify.link.LinkOptions;
import org.cjsify.link.Standalone;
import org.cjsify.link.StandaloneCompiler;
import org.cjsify.output.RealPaths;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.unit.UnitInput;
import org.cjsify.unit.UnitOptions;
import org.cjsify.watch.Stamps;
import org.jspecify.annotations.Nullable;

/** Compiles single files for a directory build, or takes them from the cache. Thread-safe. */
final class FileCompiler {
  /** A file's outputs, and whether they came from the cache. */
  record Compiled(Standalone standalone, boolean cached) {}

  private final Plan plan;
  private final Walker walker;
  private final Cache cache;
  private final @Nullable Stamps stamps;
  private final StandaloneCompiler compiler;
  private final String optionsKey;

  /** With {@code stamps}, for a watch, every file is noted there before it is read. */
  FileCompiler(Plan plan, Walker walker, Handlers handlers, Cache cache, @Nullable Stamps stamps) {
    this.plan = plan;
    this.walker = walker;
    this.cache = cache;
    this.stamps = stamps;
    UnitOptions unit = plan.unitOptions();
    List<String> extensions = handlers.extensions();
    this.compiler = new StandaloneCompiler(unit, extensions);
    this.optionsKey = unit.key().toString() + extensions;
  }

  /** Compiles {@code file} for {@code output}; in a watch, adds what that reads to {@code read}. */
  Compiled compile(Path file, Path output, List<Path> read) {
    if (stamps != null) {
      read.add(file);
      read.add(RealPaths.of(file));
      for (Path above = file.getParent(); above != null; above = above.getParent()) {
        read.add(above.resolve("package.json"));
      }
      follow(read);
    }
    UnitInput input = walker.input(file);
    LinkOptions.MapOptions map = plan.mapOptions(output);
    String slot = "file " + Names.relative(plan.root, output);
    Rope key = key(input, map);
    byte[] stored = key == null ? null : cache.blob(slot, key);
    if (stored != null) {
      return new Compiled(decode(input, stored), true);
    }
    Neighbours neighbours = new Neighbours(input.neighbours(), read);
    Standalone result = compiler.compile(with(input, neighbours), map);
    // The key holds one file's bytes, and a stored result holds no warnings.
    if (key != null && !neighbours.asked && result.warnings().isEmpty()) {
      cache.putBlob(slot, key, encode(result));
    }
    return new Compiled(result, false);
  }

  void follow(List<Path> files) {
    if (stamps != null) {
      for (Path file : files) {
        stamps.take(file);
      }
    }
  }

  /** All that the outputs depend on, or null if the handler promises nothing about its own. */
  private @Nullable Rope key(UnitInput input, LinkOptions.@Nullable MapOptions map) {
    Handler handler = input.handler();
    String version = handler == null ? "js" : handler.version();
    if (version.isEmpty()) {
      return null;
    }
    String language = handler == null ? version : handler.name() + "\0" + version;
    String mapping = map == null ? "" : map.rootFromMap() + "\0" + map.url();
    String kind = input.inPackage() + " " + input.typeModule();
    String head = String.join("\0", optionsKey, language, mapping, kind, input.name(), "");
    return new Rope().add(head).add(Slice.of(input.bytes()));
  }

  /** The code's length, the code, then any map. */
  private static byte[] encode(Standalone result) {
    byte[] length = ByteBuffer.allocate(Integer.BYTES).putInt((int) result.code().length()).array();
    Rope all = new Rope().add(Slice.of(length)).add(result.code());
    Rope map = result.map();
    return (map == null ? all : all.add(map)).toArray();
  }

  private static Standalone decode(UnitInput input, byte[] stored) {
    int length = ByteBuffer.wrap(stored).getInt();
    int end = Integer.BYTES + length;
    Rope code = new Rope().add(new Slice(stored, Integer.BYTES, length));
    Rope map =
        end == stored.length ? null : new Rope().add(new Slice(stored, end, stored.length - end));
    String name = StandaloneCompiler.outputName(input.name(), input.handler());
    return new Standalone(name, code, map, List.of());
  }

  private static UnitInput with(UnitInput input, UnitInput.Neighbours neighbours) {
    return new UnitInput(
        input.name(),
        input.bytes(),
        input.handler(),
        input.inPackage(),
        input.typeModule(),
        input.script(),
        neighbours);
  }

  /** Notes which other files a compilation reads. */
  private final class Neighbours implements UnitInput.Neighbours {
    private final UnitInput.Neighbours reader;
    private final List<Path> read;
    boolean asked;

    Neighbours(UnitInput.Neighbours reader, List<Path> read) {
      this.reader = reader;
      this.read = read;
    }

    @Override
    public byte @Nullable [] read(String name) {
      asked = true;
      try {
        Path file = plan.root.resolve(name).normalize();
        read.add(file);
        follow(List.of(file));
      } catch (InvalidPathException e) {
        return null;
      }
      return reader.read(name);
    }
  }
}
