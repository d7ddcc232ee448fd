package org.cjsify.output;

import java.util.List;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/**
 * A file that a build made, in memory.
 *
 * @param name its path from the output folder, with forward slashes; empty if it has no place of
 *     its own, as with a bundle for standard output or a map that is held inline
 * @param content its bytes
 * @param role what it is for
 */
public record BuiltFile(String name, Rope content, Role role) {
  /** What a file is for. */
  public enum Role {
    SCRIPT("the bundle"),
    STYLESHEET("the stylesheet"),
    SOURCE_MAP("the source map"),
    PAGE("the page"),
    ASSET("the asset"),
    PUBLIC("the public file"),
    MANIFEST("the manifest"),
    REPORT("the report");

    /** What a message calls such a file. */
    public final String description;

    Role(String description) {
      this.description = description;
    }
  }

  /** The content of the first file that has this role, or null if none has. */
  public static @Nullable Rope first(List<BuiltFile> files, Role role) {
    for (BuiltFile file : files) {
      if (file.role == role) {
        return file.content;
      }
    }
    return null;
  }
}
