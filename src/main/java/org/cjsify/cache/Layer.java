package org.cjsify.cache;

/** A pack of units that this process has read or written. Later layers override earlier ones. */
final class Layer {
  final Pack pack;

  /** The weight of all its units, those that are overridden or no longer used included. */
  long weight;

  volatile boolean damaged;

  Layer(Pack pack) {
    this.pack = pack;
  }
}
