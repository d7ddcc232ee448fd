package org.cjsify.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cjsify.fs.Fact;
import org.cjsify.fs.Folder;
import org.cjsify.fs.PathText;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** The user's aliases, externals, ignores and included names, with the files that they mean now. */
final class Overrides {
  /** An alias, as the user wrote it. */
  record Alias(String from, String to) {}

  private final Map<String, String> globals;
  private final Map<String, String> externals = new HashMap<>();
  private final Set<String> ignoredNames = new HashSet<>();
  private final Map<String, Alias> nameAliases = new HashMap<>();
  private final Set<String> ignoredFiles = new TreeSet<>();
  private final Map<String, Alias> fileAliases = new TreeMap<>();

  Overrides(ResolveOptions options, Search search) {
    globals = options.globals();
    for (Map.Entry<String, String> external : options.externals().entrySet()) {
      externals.put(Specifiers.canonical(external.getKey()), external.getValue());
    }
    for (Map.Entry<String, String> entry : new TreeMap<>(options.aliases()).entrySet()) {
      Alias alias = new Alias(entry.getKey(), entry.getValue());
      if (Specifiers.isBare(alias.from)) {
        nameAliases.put(Specifiers.canonical(alias.from), alias);
      }
      Fact file = locate(search, search.tree.root, alias.from);
      if (file != null) {
        fileAliases.put(file.path(), alias);
      }
    }
    for (String ignored : options.ignores()) {
      addIgnored(ignored, options.cwd(), search);
    }
  }

  private void addIgnored(String ignored, String cwd, Search search) {
    if (Specifiers.isBare(ignored)) {
      ignoredNames.add(Specifiers.canonical(ignored));
    }
    Fact file = locate(search, search.tree.root, ignored);
    Folder current = file == null ? search.folder(search.tree.root, cwd) : null;
    file = current == null ? file : locate(search, current, ignored);
    if (file != null) {
      ignoredFiles.add(file.path());
    }
  }

  /** The file that an option names. A single word is a package's name, so {@code os} is no file. */
  private static @Nullable Fact locate(Search search, Folder base, String path) {
    try {
      if (path.indexOf('/') < 0) {
        return search.exactFile(base, path);
      }
      Fact file = search.fileOrFolder(base, "./" + path);
      return file == null && PathText.isAbsolute(path) ? search.fileOrFolder(base, path) : file;
    } catch (SourceException e) {
      // A request that leads through the same package.json reports it.
      return null;
    }
  }

  /** A text that changes when an option comes to mean another file. */
  String fileSignature() {
    StringBuilder text = new StringBuilder(String.join("\0", ignoredFiles));
    for (Map.Entry<String, Alias> entry : fileAliases.entrySet()) {
      text.append('\n').append(entry.getKey()).append('\0').append(entry.getValue().from);
    }
    return text.toString();
  }

  /** What a name stands for if it is not to be resolved at all. */
  @Nullable Outcome standIn(String specifier) {
    String global = globals.get(specifier);
    if (global != null) {
      return Outcome.of(Outcome.Kind.GLOBAL, specifier, global);
    }
    if (externals.isEmpty() && ignoredNames.isEmpty()) {
      return null;
    }
    String name = Specifiers.canonical(specifier);
    while (true) {
      global = externals.get(name);
      if (global != null) {
        return Outcome.of(Outcome.Kind.EXTERNAL, specifier, global);
      }
      if (ignoredNames.contains(name)) {
        return Outcome.EMPTY;
      }
      int slash = name.lastIndexOf('/');
      if (slash < 0 || !Specifiers.isBare(name)) {
        return null;
      }
      name = name.substring(0, slash);
    }
  }

  @Nullable Alias aliasOfName(String specifier) {
    return nameAliases.isEmpty() ? null : nameAliases.get(Specifiers.canonical(specifier));
  }

  @Nullable Alias aliasOfFile(Fact file) {
    return fileAliases.isEmpty() ? null : fileAliases.get(file.path());
  }

  boolean ignores(Fact file) {
    return !ignoredFiles.isEmpty() && ignoredFiles.contains(file.path());
  }
}
