package org.cjsify.lang;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cjsify.fs.PathText;
import org.cjsify.handler.Handler;
import org.cjsify.js.parse.Dialect;
import org.cjsify.lang.node.NodeHandler;
import org.cjsify.lang.node.NodeHost;
import org.cjsify.source.SourceKind;
import org.cjsify.source.TypeScriptFiles;
import org.jspecify.annotations.Nullable;

/** Which handler takes which extension. Any thread may ask. */
public final class Handlers implements AutoCloseable {
  /**
   * The search for services opens every jar on the class path. A launcher that knows there is no
   * jar of the user's sets this system property to {@code false}.
   */
  private static final String SEARCH_PROPERTY = "cjsify.findHandlers";

  private static final String JAVASCRIPT = "js";
  private static final String[] BUILT_IN_NAMES = {
    "json",
    "text",
    "coffeescript",
    "coffeescript1",
    "bizubee",
    "spider",
    "dogescript",
    "typescript",
    "tsx",
    "jsx"
  };

  /** Extensions and the names of their handlers, in the order that resolution tries them. */
  private static final String[][] DEFAULTS = {
    {".js", JAVASCRIPT},
    {".json", "json"},
    {".cjs", JAVASCRIPT},
    {".mjs", JAVASCRIPT},
    {".coffee", "coffeescript"},
    {".litcoffee", "coffeescript"},
    {".bz", "bizubee"},
    {".spider", "spider"},
    {".djs", "dogescript"},
  };

  private final NodeHost node;
  private final List<String> earlyExtensions;
  private final List<NodeHandler> nodeHandlers = new ArrayList<>();
  private final Map<String, Handler> byName = new HashMap<>();

  /** Apart from the one that users name, because only this one gives way to a package's choice. */
  private final Handler defaultCoffee;

  /** A null value means JavaScript. */
  private final Map<String, @Nullable Handler> byExtension = new LinkedHashMap<>();

  /** Each key of {@link #byExtension}, by its spelling in lower case. */
  private final Map<String, String> byLowerCase = new HashMap<>();

  /**
   * Of several handlers for one extension, a custom one wins, then a named one, then one from the
   * class path.
   *
   * @param named for each extension, the name of a built-in or class-path handler, or a Node module
   * @param custom for each extension, a handler of the caller's
   * @param trueDoge whether three spaces separate dogescript statements
   * @param cwd where Node modules are resolved from
   * @param root what the names of files are relative to
   * @throws org.cjsify.source.SourceException if a handler on the class path cannot be loaded
   */
  public Handlers(
      Map<String, String> named,
      Map<String, Handler> custom,
      boolean trueDoge,
      Path cwd,
      Path root) {
    node = new NodeHost("node", cwd);
    for (String name : BUILT_IN_NAMES) {
      byName.put(name, new BuiltInHandler(name, trueDoge, node));
    }
    defaultCoffee = new BuiltInHandler("coffeescript", trueDoge, node);
    for (String[] pair : DEFAULTS) {
      boolean isCoffee = pair[1].equals(defaultCoffee.name());
      byExtension.put(pair[0], isCoffee ? defaultCoffee : byName.get(pair[1]));
    }
    List<Handler> found =
        "false".equals(System.getProperty(SEARCH_PROPERTY)) ? List.of() : ClassPathHandlers.find();
    for (Handler handler : found) {
      // A handler that had one of these names before they were built in keeps it.
      if (byName.get(handler.name()) == null || isDialect(byName.get(handler.name()))) {
        byName.put(handler.name(), handler);
      }
    }
    for (Map.Entry<String, String> entry : named.entrySet()) {
      byExtension.put(dotted(entry.getKey()), called(entry.getValue()));
    }
    for (Map.Entry<String, Handler> entry : custom.entrySet()) {
      byExtension.put(dotted(entry.getKey()), entry.getValue());
    }
    for (Handler handler : found) {
      for (String extension : handler.extensions()) {
        if (!claims(named, extension) && !claims(custom, extension)) {
          byExtension.put(dotted(extension), handler);
        }
      }
    }
    earlyExtensions = new ArrayList<>(byExtension.keySet());
    for (String extension : TypeScriptFiles.EXTENSIONS) {
      if (!byExtension.containsKey(extension)) {
        String name = extension.endsWith("x") ? extension.substring(1) : "typescript";
        byExtension.put(extension, new BuiltInHandler(name, trueDoge, node));
      }
    }
    for (String extension : byExtension.keySet()) {
      byLowerCase.putIfAbsent(extension.toLowerCase(Locale.ROOT), extension);
    }
  }

  /** Whether it stands for TypeScript or JSX, which the JavaScript parser reads by itself. */
  public static boolean isDialect(@Nullable Handler handler) {
    return handler instanceof BuiltInHandler own && own.isDialect();
  }

  /** The syntax of a file that has this handler, or else of that handler's output. */
  public static Dialect dialectOf(@Nullable Handler handler) {
    return switch (handler instanceof BuiltInHandler own ? own.name() : "") {
      case "typescript" -> Dialect.TYPESCRIPT;
      case "tsx" -> Dialect.TSX;
      case "jsx" -> Dialect.JSX;
      default -> Dialect.JAVASCRIPT;
    };
  }

  /** Whether a file is one of TypeScript's that only declare types, and so is never compiled. */
  public boolean isDeclaration(String name) {
    return TypeScriptFiles.isDeclaration(name) && isDialect(forFile(name));
  }

  private @Nullable Handler called(String name) {
    if (name.equals(JAVASCRIPT)) {
      return null;
    }
    if (!byName.containsKey(name)) {
      NodeHandler handler = new NodeHandler(name, node);
      nodeHandlers.add(handler);
      byName.put(name, handler);
    }
    return byName.get(name);
  }

  private static boolean claims(Map<String, ?> chosen, String extension) {
    String dotted = dotted(extension);
    return chosen.containsKey(dotted) || chosen.containsKey(dotted.substring(1));
  }

  private static String dotted(String extension) {
    return extension.startsWith(".") ? extension : "." + extension;
  }

  /** The extensions that resolution tries, in order, each with its dot. */
  public List<String> extensions() {
    return new ArrayList<>(byExtension.keySet());
  }

  /** All of {@link #extensions} but those that only the built-in TypeScript and JSX bring. */
  public List<String> earlyExtensions() {
    return earlyExtensions;
  }

  /** Texts that differ for two sets if any file would go to a handler of another name. */
  public List<String> key() {
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, @Nullable Handler> entry : byExtension.entrySet()) {
      Handler handler = entry.getValue();
      parts.add(entry.getKey());
      parts.add(handler == null ? "" : handler.name());
      parts.add(handler == defaultCoffee ? "default" : isDialect(handler) ? "dialect" : "");
    }
    return parts;
  }

  /** The built-in JSON handler, whichever one the user has chosen for that extension. */
  public @Nullable Handler json() {
    return byName.get("json");
  }

  /** The built-in handler that exports a file's text. */
  public @Nullable Handler text() {
    return byName.get("text");
  }

  /** As {@link #forFile(String)}, given whether the file's package is written in CoffeeScript 1. */
  public @Nullable Handler forFile(String name, boolean coffeeScript1) {
    Handler handler = forFile(name);
    return coffeeScript1 && handler == defaultCoffee ? byName.get("coffeescript1") : handler;
  }

  /** The handler for the longest known extension of a file, or null if it is JavaScript. */
  public @Nullable Handler forFile(String name) {
    String extension = extensionOf(name);
    return extension == null ? null : byExtension.get(extension);
  }

  /** Whether a file is used by its URL, since it is an image or the like that no handler takes. */
  public boolean isAsset(String name) {
    return !name.endsWith(".js") && extensionOf(name) == null && MediaTypes.isAsset(name);
  }

  /** {@code CSS} or {@code SASS} for a stylesheet that no handler takes; else null. */
  public @Nullable SourceKind styleKind(String name) {
    boolean sass = PathText.hasExtension(name, ".scss") || PathText.hasExtension(name, ".sass");
    if ((!sass && !PathText.hasExtension(name, ".css")) || extensionOf(name) != null) {
      return null;
    }
    return sass ? SourceKind.SASS : SourceKind.CSS;
  }

  /** The longest known extension of a file, as it is known: the file's may be in another case. */
  private @Nullable String extensionOf(String name) {
    int dot = name.indexOf('.', name.lastIndexOf('/') + 1);
    for (; dot >= 0; dot = name.indexOf('.', dot + 1)) {
      String extension = name.substring(dot);
      if (byExtension.containsKey(extension)) {
        return extension;
      }
      String known = byLowerCase.get(extension.toLowerCase(Locale.ROOT));
      if (known != null) {
        return known;
      }
    }
    return null;
  }

  /** How Node would read a file, given whether its {@code package.json} has the type module. */
  public static SourceKind kindOf(String name, boolean typeModule) {
    if (PathText.hasExtension(name, ".cjs")) {
      return SourceKind.COMMONJS;
    }
    boolean module =
        PathText.hasExtension(name, ".mjs") || (typeModule && PathText.hasExtension(name, ".js"));
    return module ? SourceKind.MODULE : SourceKind.JAVASCRIPT;
  }

  /** How Node would read a TypeScript or JSX file, or the JavaScript that is written for it. */
  public static SourceKind kindOfDialect(String name, boolean typeModule) {
    if (PathText.hasExtension(name, ".cts")) {
      return SourceKind.COMMONJS;
    }
    return PathText.hasExtension(name, ".mts") ? SourceKind.MODULE : kindOf(name, typeModule);
  }

  /** The handler of a built-in module. The user's handlers are for the user's files. */
  public @Nullable Handler forBuiltIn(String name) {
    return PathText.hasExtension(name, ".json") ? json() : null;
  }

  /** Makes Node handlers look at their own files afresh. */
  public void beginBuild() {
    for (NodeHandler handler : nodeHandlers) {
      handler.forget();
    }
  }

  /** Ends the build's Node process, if it started one. */
  public void endBuild() {
    node.stop();
  }

  /** The files of Node handlers, a change to which calls for a new build. */
  public List<Path> watchedFiles() {
    List<Path> files = new ArrayList<>();
    for (NodeHandler handler : nodeHandlers) {
      files.addAll(handler.files());
    }
    return files;
  }

  /** What Node handlers ask for and lack, whose coming calls for a new build. */
  public List<Path> missingFiles() {
    List<Path> files = new ArrayList<>();
    for (NodeHandler handler : nodeHandlers) {
      files.addAll(handler.missingFiles());
    }
    return files;
  }

  @Override
  public void close() {
    endBuild();
  }
}
