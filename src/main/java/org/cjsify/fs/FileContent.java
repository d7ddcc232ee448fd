package org.cjsify.fs;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Limits;
import org.cjsify.source.SourceException;

/** Reads input files whole. */
public final class FileContent {
  // The JDK passes each read through a native buffer of that size.
  private static final int BLOCK_BYTES = 1 << 16;

  private FileContent() {}

  /**
   * Reads a regular file. The stamp spares a system call, and keeps a pipe from being opened, which
   * could block for ever.
   *
   * @param name what an error calls the file
   * @throws SourceException if it is missing, unreadable, too large or no regular file
   */
  public static byte[] read(String path, String name, Stamp stamp) {
    if (stamp.kind() != FileKind.FILE) {
      throw new SourceException(notAFile(name, stamp.kind()));
    }
    checkSize(name, stamp.size());
    try (InputStream in = Disk.open(path)) {
      return readAll(in, name, (int) stamp.size());
    } catch (IOException e) {
      throw refusal(name, "cannot read it: " + reason(e));
    }
  }

  /** The error for a file that is something else, or nothing. */
  public static Diagnostic notAFile(String name, FileKind kind) {
    return Diagnostic.error(name, "cannot read it: " + describe(kind));
  }

  /** Refuses input of more than {@link Limits#MAX_FILE_BYTES}. */
  public static void checkSize(String name, long size) {
    if (size > Limits.MAX_FILE_BYTES) {
      throw refusal(name, "too large: the limit is 256 MB a file");
    }
  }

  /** The size is only a forecast: the file may be changing. */
  private static byte[] readAll(InputStream in, String name, int size) throws IOException {
    byte[] content = new byte[size];
    int length = 0;
    while (true) {
      if (length == content.length) {
        int next = in.read();
        if (next < 0) {
          return content;
        }
        checkSize(name, length + 1L);
        long larger = Math.min(2L * length + BLOCK_BYTES, Limits.MAX_FILE_BYTES);
        content = Arrays.copyOf(content, (int) larger);
        content[length++] = (byte) next;
      }
      int count = in.read(content, length, Math.min(content.length - length, BLOCK_BYTES));
      if (count < 0) {
        return Arrays.copyOf(content, length);
      }
      length += count;
    }
  }

  static String describe(FileKind kind) {
    return switch (kind) {
      case ABSENT -> "there is no such file";
      case FOLDER -> "it is a folder";
      case SPECIAL -> "it is not a regular file";
      default -> "permission is denied, or its links form a loop";
    };
  }

  /** The system's own words, without the absolute path that Java puts before them. */
  private static String reason(IOException e) {
    String message = String.valueOf(e.getMessage());
    int open = message.lastIndexOf(" (");
    boolean bracketed = open >= 0 && message.endsWith(")");
    return bracketed ? message.substring(open + 2, message.length() - 1) : message;
  }

  private static SourceException refusal(String name, String message) {
    return new SourceException(Diagnostic.error(name, message));
  }
}
