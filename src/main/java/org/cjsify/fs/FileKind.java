package org.cjsify.fs;

/** What stands at a path. */
public enum FileKind {
  ABSENT,
  FILE,
  FOLDER,
  LINK,
  /** A pipe, socket or device. */
  SPECIAL,
  /** The system would not say: the path is forbidden, or leads round a loop of links. */
  UNKNOWN
}
