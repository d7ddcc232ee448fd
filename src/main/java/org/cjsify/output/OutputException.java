package org.cjsify.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** An output that could not be written. The message says why, and holds no path. */
public final class OutputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Path path;

  OutputException(Path path, String reason) {
    super("cannot write it: " + reason, null, false, false);
    this.path = path;
  }

  OutputException(Path path, IOException cause) {
    this(path, reason(cause));
  }

  public Path path() {
    return path;
  }

  /** The system's words for the failure, without the paths that Java adds to them. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file stands where a folder is needed";
    }
    String text = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    if (text == null || text.isEmpty()) {
      return "input/output error";
    }
    int open = text.lastIndexOf(" (");
    if (open >= 0 && text.endsWith(")") && open + 3 < text.length()) {
      text = text.substring(open + 2, text.length() - 1);
    }
    return Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }
}
