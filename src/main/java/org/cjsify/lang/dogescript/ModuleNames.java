package org.cjsify.lang.dogescript;

/** How {@code so} names the variable for a module. */
final class ModuleNames {
  private ModuleNames() {}

  /** The last part of the file's name before its extension. It may be no valid name. */
  static String variable(String request) {
    String file = request.substring(request.lastIndexOf('/') + 1);
    int extension = file.lastIndexOf('.');
    String stem = extension < 0 ? file : file.substring(0, extension);
    return stem.substring(stem.lastIndexOf('.') + 1).replace('-', '_');
  }
}
