package org.cjsify.cache;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cjsify.cache.Index.Kind;
import org.cjsify.fs.Digest;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Root;
import org.cjsify.resolve.Findings;
import org.cjsify.resolve.ResolveOptions;
import org.cjsify.resolve.Resolver;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.jspecify.annotations.Nullable;

/**
 * What earlier builds worked out. Several targets may share one, from any thread, and several
 * processes may share its files. No method fails because of the state of those files.
 */
public final class Cache {
  /** What a section holds when that is not units: one pack, which is replaced whole. */
  private abstract static class Value {
    final Kind kind;
    boolean saved;

    Value(Kind kind) {
      this.kind = kind;
    }

    boolean canWrite() {
      return true;
    }

    abstract void write(TableWriter out);
  }

  private static final class Resolutions extends Value {
    final String root;
    final Findings findings;

    Resolutions(String root, Findings findings) {
      super(Kind.RESOLUTIONS);
      this.root = root;
      this.findings = findings;
    }

    @Override
    void write(TableWriter out) {
      FindingsCodec.write(root, findings, out);
    }
  }

  private static final class Blob extends Value {
    final Digest input;
    final Slice result;

    Blob(Digest input, Slice result) {
      super(Kind.BLOB);
      this.input = input;
      this.result = result;
    }

    @Override
    void write(TableWriter out) {
      out.digest(input);
      out.slice(result);
    }
  }

  /** Writes a section whose form is its caller's. It may be asked later, from another thread. */
  public interface Table {
    void write(TableWriter out);
  }

  /** What such a section is the record of. */
  public enum Subject {
    WALK(Kind.WALK),
    LINK(Kind.LINK);

    private final Kind kind;

    Subject(Kind kind) {
      this.kind = kind;
    }
  }

  /** One that was read from the disk has no table to write again, should that be lost. */
  private static final class Recorded extends Value {
    final @Nullable Table table;

    Recorded(Subject subject, @Nullable Table table) {
      super(subject.kind);
      this.table = table;
    }

    @Override
    boolean canWrite() {
      return table != null;
    }

    @Override
    void write(TableWriter out) {
      Objects.requireNonNull(table).write(out);
    }
  }

  private final @Nullable CacheFiles files;
  private final Map<String, UnitStore> stores = new LinkedHashMap<>();
  private final Map<String, Value> values = new LinkedHashMap<>();

  /** Apart from the rest, so that adding one does not wait for a save that is under way. */
  private final Map<String, Recorded> newRecords = new ConcurrentHashMap<>();

  private @Nullable Index lastRead;

  private Cache(@Nullable CacheFiles files) {
    this.files = files;
  }

  /** A cache whose index is the file at this absolute path. Nothing is read until it is needed. */
  public static Cache open(Path index) {
    return new Cache(new CacheFiles(index));
  }

  /** A cache that never touches the disk. */
  public static Cache inMemory() {
    return new Cache(null);
  }

  /** Whether {@code path} is one of the files that saving writes. */
  public boolean owns(Path path) {
    return files != null && files.owns(path);
  }

  private List<Pack> packs(Kind kind, String key) {
    if (files != null && lastRead == null) {
      lastRead = files.readIndex();
    }
    return lastRead == null ? List.of() : lastRead.packs(kind, key);
  }

  /**
   * The units of one set of options. They start to load at once, on another thread.
   *
   * @param options all that a unit depends on beside its own inputs and the product's version
   * @param root the real path that their names start from
   */
  public synchronized UnitStore store(List<String> options, String root) {
    // Sibling roots may hold files of one name; a root elsewhere is most likely this project,
    // moved.
    String home = files == null ? "" : PathText.real(files.folder());
    List<String> parts = new ArrayList<>(options);
    parts.add(PathText.isWithin(root, home) ? PathText.below(root, home) : "");
    String key = Digest.of(parts).shortHex();
    UnitStore store = stores.get(key);
    if (store == null) {
      store = new UnitStore(key);
      stores.put(key, store);
      List<Pack> packs = packs(Kind.UNITS, key);
      if (files != null && !packs.isEmpty()) {
        store.startLoading(files, packs);
      }
    }
    return store;
  }

  /**
   * A resolver that knows what the program's last one saved, if that was under the same root.
   *
   * @param program sixteen hexadecimal digits, which differ with the entries and {@code options}
   */
  public synchronized Resolver resolver(
      UnitStore store, String program, Root root, ResolveOptions options) {
    String key = store.key + program;
    TableReader in = readValue(Kind.RESOLUTIONS, key);
    try {
      FileTree tree = new FileTree(root);
      Findings findings = in == null ? null : FindingsCodec.read(in, tree);
      if (findings != null) {
        remember(key, new Resolutions(root.signature, findings), true);
      }
      return new Resolver(options, tree, findings);
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      return new Resolver(options, new FileTree(root), null);
    }
  }

  /** Stores what a program's resolver knows after a build. */
  @SuppressWarnings("ReferenceEquality")
  public synchronized void keep(UnitStore store, String program, Root root, Findings findings) {
    String key = store.key + program;
    if (!(values.get(key) instanceof Resolutions known) || known.findings != findings) {
      remember(key, new Resolutions(root.signature, findings), false);
    }
  }

  /**
   * What {@link #putBlob} last stored in a slot, if it was made from the same input.
   *
   * @param slot names the result's purpose, such as an output's name; each keeps one result
   * @param input everything that the result depends on, beside the product's own version
   */
  public synchronized byte @Nullable [] blob(String slot, Rope input) {
    String key = keyOf(slot);
    TableReader in = values.containsKey(key) ? null : readValue(Kind.BLOB, key);
    if (in != null) {
      try {
        remember(key, new Blob(in.digest(), in.slice()), true);
      } catch (IndexOutOfBoundsException e) {
        return null;
      }
    }
    return values.get(key) instanceof Blob blob
            && Digest.same(blob.input, Digest.of(input.toArray()))
        ? blob.result.toArray()
        : null;
  }

  /** Stores a result that is no unit, in place of what the slot held. */
  public synchronized void putBlob(String slot, Rope input, byte[] result) {
    Blob blob = new Blob(Digest.of(input.toArray()), Slice.of(result));
    remember(keyOf(slot), blob, false);
  }

  public synchronized boolean hasRecord(Subject subject, String slot) {
    return !packs(subject.kind, keyOf(slot)).isEmpty();
  }

  /**
   * What an earlier process gave {@link #putRecord}. Other calls need not wait while it is read.
   */
  public @Nullable TableReader record(Subject subject, String slot) {
    String key = keyOf(slot);
    List<Pack> packs;
    synchronized (this) {
      packs = packs(subject.kind, key);
      if (!packs.isEmpty() && !values.containsKey(key)) {
        remember(key, new Recorded(subject, null), true);
      }
    }
    return read(packs, key);
  }

  /** Stores a record in place of what the slot held. No two subjects may share a slot. */
  public void putRecord(Subject subject, String slot, Table table) {
    if (files != null) {
      newRecords.put(keyOf(slot), new Recorded(subject, table));
    }
  }

  /** Whether it outlives the process. */
  public boolean isOnDisk() {
    return files != null;
  }

  private static String keyOf(String slot) {
    return Digest.of(List.of(slot)).shortHex();
  }

  private void remember(String key, Value value, boolean saved) {
    value.saved = saved;
    values.put(key, value);
  }

  private @Nullable TableReader readValue(Kind kind, String key) {
    return read(packs(kind, key), key);
  }

  private @Nullable TableReader read(List<Pack> packs, String key) {
    if (files == null || packs.isEmpty()) {
      return null;
    }
    try (PackReader reader = files.open(packs.get(0), key)) {
      TableReader table = reader.readTable();
      reader.readBulk();
      return table;
    } catch (IOException | IndexOutOfBoundsException e) {
      return null;
    }
  }

  /** Writes what is new since the last save, if anything is. It may run beside linking. */
  public synchronized void save() {
    for (String key : new ArrayList<>(newRecords.keySet())) {
      remember(key, Objects.requireNonNull(newRecords.remove(key)), false);
    }
    if (files == null || !needsSaving() || !files.prepareToWrite()) {
      return;
    }
    List<Pack> written = new ArrayList<>();
    try {
      write(files, written);
    } catch (IOException e) {
      // The build is good without its cache, and the next save tries again.
      for (Pack pack : written) {
        files.delete(pack.id());
      }
      for (UnitStore store : stores.values()) {
        store.dirty = true;
      }
    }
  }

  /** A section that is only ever read must still be kept from ageing out. */
  private boolean needsSaving() {
    for (UnitStore store : stores.values()) {
      if (store.dirty || (lastRead != null && lastRead.isNextOut(Kind.UNITS, store.key))) {
        return true;
      }
    }
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      Value value = entry.getValue();
      if (!value.saved || (lastRead != null && lastRead.isNextOut(value.kind, entry.getKey()))) {
        return true;
      }
    }
    return false;
  }

  private void write(CacheFiles disk, List<Pack> written) throws IOException {
    Index before = disk.readIndex();
    Map<UnitStore, UnitStoreUpdate> updates = new LinkedHashMap<>();
    for (UnitStore store : stores.values()) {
      if (store.justSaved && !store.dirty) {
        continue;
      }
      UnitStoreUpdate update = plan(store, before, disk);
      updates.put(store, update);
      Pack pack = update.write(disk);
      if (pack != null) {
        written.add(pack);
      }
    }
    Map<String, List<Pack>> valuePacks = writeValues(disk, before, written);

    // Read again at the last moment, so as to keep what other builds have saved meanwhile.
    Index index = disk.readIndex();
    Set<String> released = index.packIds();
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      Kind kind = entry.getValue().kind;
      String key = entry.getKey();
      index.put(kind, key, valuePacks.getOrDefault(key, index.packs(kind, key)));
    }
    for (UnitStoreUpdate update : updates.values()) {
      update.applyTo(index);
    }
    Set<String> inUse = new HashSet<>(stores.keySet());
    inUse.addAll(values.keySet());
    index.evict(inUse);
    disk.writeIndex(index);

    commit(index, updates);
    for (Pack pack : written) {
      released.add(pack.id());
    }
    disk.deleteUnused(index.packIds(), released);
  }

  private static UnitStoreUpdate plan(UnitStore store, Index onDisk, CacheFiles disk) {
    store.awaitLoaded();
    synchronized (store) {
      store.dirty = false;
      return new UnitStoreUpdate(store, onDisk, disk);
    }
  }

  private Map<String, List<Pack>> writeValues(CacheFiles disk, Index onDisk, List<Pack> written)
      throws IOException {
    Map<String, List<Pack>> packs = new HashMap<>();
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      Value value = entry.getValue();
      if (value.canWrite()
          && (!value.saved || onDisk.packs(value.kind, entry.getKey()).isEmpty())) {
        TableWriter out = new TableWriter();
        value.write(out);
        Pack pack = disk.write(entry.getKey(), out);
        written.add(pack);
        packs.put(entry.getKey(), List.of(pack));
      }
    }
    return packs;
  }

  private void commit(Index index, Map<UnitStore, UnitStoreUpdate> updates) {
    lastRead = index;
    for (Map.Entry<UnitStore, UnitStoreUpdate> entry : updates.entrySet()) {
      synchronized (entry.getKey()) {
        entry.getValue().commit();
        entry.getKey().justSaved = true;
      }
    }
    for (Value value : values.values()) {
      value.saved = true;
    }
  }
}
