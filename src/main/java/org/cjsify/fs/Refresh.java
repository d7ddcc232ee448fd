package org.cjsify.fs;

/** What checking a {@link FileTree} against the disk found. */
public final class Refresh {
  /** The project's folder gets a new stamp from every output, so fewer prove nothing to save. */
  public static final int WORTH_SAVING = 8;

  int retired;
  int restamped;

  Refresh() {}

  /** How many facts no longer held. */
  public int retired() {
    return retired;
  }

  /** How many folders and files had to be read, but have a stamp that would spare that now. */
  public int restamped() {
    return restamped;
  }
}
