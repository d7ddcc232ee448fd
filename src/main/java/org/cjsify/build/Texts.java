package org.cjsify.build;

import java.util.List;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/** What a result shows of a bundle or a listing. Any thread may ask. */
public class Texts {
  private @Nullable List<BuiltFile> files;

  /** The first file is the code. */
  Texts(List<BuiltFile> files) {
    this.files = files;
  }

  /** For a build that had no need to make its files. */
  Texts() {}

  /** Called at most once, and only if the files were not given. */
  List<BuiltFile> make() {
    return List.of();
  }

  private synchronized List<BuiltFile> files() {
    if (files == null) {
      files = make();
    }
    return files;
  }

  public final @Nullable Rope code() {
    return files().isEmpty() ? null : files().get(0).content();
  }

  public final @Nullable Rope map() {
    return BuiltFile.first(files(), BuiltFile.Role.SOURCE_MAP);
  }

  public final @Nullable Rope styles() {
    return BuiltFile.first(files(), BuiltFile.Role.STYLESHEET);
  }
}
