package org.cjsify.cache;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Semaphore;

/**
 * Reads a store's packs beside the build: first all the tables, with which the walk can check
 * stamps and follow requests, and then the bulk, which only linking needs.
 */
final class UnitStoreLoader extends Thread {
  private final UnitStore store;
  private final CacheFiles files;
  private final List<Pack> packs;
  private final Gate tables = new Gate();
  private final Gate end = new Gate();

  UnitStoreLoader(UnitStore store, CacheFiles files, List<Pack> packs) {
    super("cjsify-cache");
    setDaemon(true);
    this.store = store;
    this.files = files;
    this.packs = packs;
  }

  boolean hasTables() {
    return tables.open;
  }

  void awaitTables() {
    tables.pass();
  }

  void awaitEnd() {
    end.pass();
  }

  @Override
  public void run() {
    try {
      for (Pack pack : packs) {
        store.layers.add(new Layer(pack));
      }
      load(0);
      dropDamaged();
    } finally {
      tables.open();
      end.open();
    }
  }

  /** Each pack stays open while the later tables are read, so that no other build can take it. */
  private void load(int index) {
    if (index == packs.size()) {
      tables.open();
      return;
    }
    Layer layer = store.layers.get(index);
    boolean restLoaded = false;
    try (PackReader reader = files.open(layer.pack, store.key)) {
      UnitStoreCodec.read(reader.readTable(), layer, store);
      restLoaded = true;
      load(index + 1);
      reader.readBulk();
    } catch (IOException | IndexOutOfBoundsException | OutOfMemoryError e) {
      // A pack that does not fit the heap is passed over like a damaged one.
      layer.damaged = true;
    }
    if (!restLoaded) {
      load(index + 1);
    }
  }

  private void dropDamaged() {
    boolean any = false;
    for (Layer layer : store.layers) {
      any |= layer.damaged;
    }
    if (!any) {
      return;
    }
    store.dirty = true;
    for (Iterator<CachedUnit> each = store.units.values().iterator(); each.hasNext(); ) {
      if (each.next().isDamaged()) {
        each.remove();
      }
    }
  }

  /** Holds threads until it is opened, whether or not they are interrupted. */
  private static final class Gate {
    private final Semaphore turnstile = new Semaphore(0);
    private volatile boolean open;

    void open() {
      open = true;
      turnstile.release();
    }

    void pass() {
      if (!open) {
        turnstile.acquireUninterruptibly();
        turnstile.release();
      }
    }
  }
}
