package org.cjsify.cache;

import java.util.concurrent.ThreadLocalRandom;
import org.cjsify.unit.Unit;
import org.jspecify.annotations.Nullable;

/** A unit with what it was made from. One from a pack is decoded on first use. */
public final class CachedUnit {
  /** The module's name, with all else but its inputs and the options that the unit depends on. */
  public final String key;

  /** If not null, the unit is good only for this very object, and is never written to disk. */
  public final @Nullable Object maker;

  /** Tells this result from every other, in any process. It is odd, and says nothing else. */
  public final long serial;

  final int weight;

  /** Where the unit is stored, or null if it is not yet. */
  volatile @Nullable Layer unitLayer;

  /** Where its present stamps are stored, or null if they are not yet. */
  volatile @Nullable Layer stampLayer;

  private volatile Inputs inputs;
  private volatile @Nullable Unit unit;
  private final @Nullable TableReader encoded;

  /** The layer whose bulk the unit's slices point into, if it came from one. */
  private final @Nullable Layer origin;

  public CachedUnit(String key, Inputs inputs, Unit unit, @Nullable Object maker) {
    this.key = key;
    this.inputs = inputs;
    this.unit = unit;
    this.maker = maker;
    serial = ThreadLocalRandom.current().nextLong() | 1;
    weight = UnitCodec.weight(unit);
    encoded = null;
    origin = null;
  }

  CachedUnit(String key, Inputs inputs, long serial, int weight, TableReader encoded, Layer layer) {
    this.serial = serial;
    this.key = key;
    this.inputs = inputs;
    this.weight = weight;
    this.encoded = encoded;
    maker = null;
    origin = layer;
    unitLayer = layer;
    stampLayer = layer;
  }

  public Inputs inputs() {
    return inputs;
  }

  void restamp(Inputs newer, @Nullable Layer layer) {
    inputs = newer;
    stampLayer = layer;
  }

  /**
   * The unit, or null if its record is malformed. Its text may be read once the store is loaded.
   */
  public @Nullable Unit unit() {
    Unit known = unit;
    if (known == null && encoded != null) {
      try {
        known = UnitCodec.read(new TableReader(encoded));
        unit = known;
      } catch (IndexOutOfBoundsException e) {
        return null;
      }
    }
    return known;
  }

  /** Whether its text failed the checksum, which is known once the store is loaded. */
  public boolean isDamaged() {
    return origin != null && origin.damaged;
  }
}
