package org.cjsify.tsconfig;

import java.util.List;
import java.util.Map;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** A value in a {@code tsconfig.json}, with its place, so that a wrong one is a located error. */
public final class Setting {
  /** The absolute path of the folder of the file that has it. */
  final String folder;

  private final Source source;
  private final int start;
  private final int end;

  /** A map or list of settings, a string, a number, a boolean, or null for JSON's null. */
  private final @Nullable Object value;

  Setting(Source source, String folder, int start, int end, @Nullable Object value) {
    this.source = source;
    this.folder = folder;
    this.start = start;
    this.end = end;
    this.value = value;
  }

  boolean isNull() {
    return value == null;
  }

  boolean isList() {
    return value instanceof List;
  }

  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw error("this must be a string");
  }

  /** The text as a path. Configurations that were written on Windows may have backslashes. */
  public String path() {
    return text().replace('\\', '/');
  }

  boolean flag() {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw error("this must be true or false");
  }

  @SuppressWarnings("unchecked")
  List<Setting> items() {
    if (value instanceof List) {
      return (List<Setting>) value;
    }
    throw error("this must be a list");
  }

  @SuppressWarnings("unchecked")
  Map<String, Setting> members() {
    if (value instanceof Map) {
      return (Map<String, Setting>) value;
    }
    throw error("this must be an object");
  }

  public SourceException error(String message) {
    return source.error(start, end, message);
  }

  Diagnostic warning(String message) {
    return Diagnostic.warning(source, source.place(start, end), message);
  }
}
