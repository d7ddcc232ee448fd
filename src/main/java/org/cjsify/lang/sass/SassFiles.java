package org.cjsify.lang.sass;

import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** The files of one compilation, named by their paths from the root. */
public interface SassFiles {
  /**
   * The file that a load means, or null if there is none.
   *
   * @param folder where the search starts
   * @param request a path that starts with a dot or a slash, or else a package's
   * @param fromImport whether {@code @import} asks, for which a file may have a twin
   * @throws SourceException if it is ambiguous, or its package is broken
   */
  @Nullable String find(String folder, String request, boolean fromImport);

  /** The text of a file that was found, or null if it cannot be read. */
  @Nullable Source read(String name);
}
