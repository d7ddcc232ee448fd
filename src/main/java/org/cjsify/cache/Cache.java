package org.cjsify.cache;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What earlier builds worked out. Several targets may share one, from any thread, and several
 * processes may share its files. No method fails because of the state of those files.
 */
public final class Cache {
  private Cache() {}

  /** A cache whose index is the file at this absolute path. Nothing is read until it is needed. */
  public static Cache open(Path index) {
    return new Cache();
  }

  /** A cache that never touches the disk. */
  public static Cache inMemory() {
    return new Cache();
  }

  /** Writes what is new since the last save, if anything is. It may run beside linking. */
  public void save() {}

  /** Whether {@code path} is one of the files that saving writes. */
  public boolean owns(Path path) {
    return false;
  }

  /**
   * What {@link #putBlob} last stored in a slot, if it was made from the same input.
   *
   * @param slot names the result's purpose, such as an output's name; each keeps one result
   * @param input everything that the result depends on, beside the product's own version
   */
  public byte @Nullable [] blob(String slot, org.cjsify.source.Rope input) {
    return null;
  }

  /** Stores the result of slow work on a whole bundle. */
  public void putBlob(String slot, org.cjsify.source.Rope input, byte[] result) {}
}
