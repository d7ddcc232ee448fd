package org.cjsify.fs;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Changes files that are the product's own, such as the cache. Outputs have their own package. */
public final class DiskWrites {
  private DiskWrites() {}

  /** Makes a folder if need be, and tells whether files can be made in it. */
  public static boolean prepareFolder(Path path) {
    File folder = path.toFile();
    return (folder.mkdirs() || folder.isDirectory()) && folder.canWrite();
  }

  /** Makes an empty file, or gives false if the name is taken. */
  public static boolean createNew(Path file) throws IOException {
    return file.toFile().createNewFile();
  }

  public static OutputStream overwrite(Path file) throws IOException {
    return new FileOutputStream(file.toFile());
  }

  /** Renames a file over another in one step, so that no reader sees half of either. */
  public static void replace(Path file, Path place) throws IOException {
    Files.move(file, place, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes a file if it can. */
  @SuppressWarnings("ReturnValueIgnored")
  public static void discard(Path file) {
    file.toFile().delete();
  }
}
