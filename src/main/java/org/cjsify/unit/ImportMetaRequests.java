package org.cjsify.unit;

import java.util.List;
import org.cjsify.fs.PathText;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Constants;
import org.cjsify.js.module.Edits;
import org.cjsify.source.TypeScriptFiles;
import org.cjsify.sourcemap.Urls;
import org.jspecify.annotations.Nullable;

/**
 * Turns the uses of {@code import.meta} that name files into imports.
 *
 * <pre>
 * import.meta.glob('./*.js')             →  _imported()
 * new URL('./a.png#b', import.meta.url)  →  new URL(_imported + '#b', import.meta.url)
 * new Worker(new URL('./w.js', ...))      →  new Worker(new URL(_imported, ...))
 * </pre>
 */
final class ImportMetaRequests extends SiteWalk {
  private final ParsedFile file;
  private final Edits edits;
  private final Requests requests;
  private final Imports imports;
  private final boolean site;

  /** Whether a public file's URL is other than its path from the top. */
  private final boolean rebased;

  /** False if {@code new URL} is left for Node to answer from the disk. */
  private final boolean assets;

  ImportMetaRequests(
      ParsedFile file, Edits edits, Requests requests, Imports imports, UnitOptions options) {
    this.file = file;
    this.edits = edits;
    this.requests = requests;
    this.imports = imports;
    assets = options.node();
    site = options.site();
    rebased = site && !options.base().equals("/");
  }

  void rewrite() {
    addSites(file.scopes.moduleSites());
    walk(file);
  }

  @Override
  Expr visit(Expr expr) {
    if (expr instanceof Expr.Call call && isMeta(call.callee, "glob") && !isDead()) {
      Literal.Str from = specifier(new GlobCall(file, call).glob().specifier(), call);
      requests.setQuery(from, Query.GLOB);
      return replace(call, Js.call(imports.addDefault(from)));
    }
    List<Expr> url = site && expr instanceof Expr.New worker ? urlArgumentsOf(worker) : null;
    if (url != null && !isDead()) {
      url.set(
          0,
          address(
              url.get(0), isModule((Expr.New) expr) ? Query.MODULE_WORKER_URL : Query.WORKER_URL));
    } else if (assets && expr instanceof Expr.New asset && isUrlFromHere(asset) && !isDead()) {
      Expr given = asset.arguments.get(0);
      String pattern = site && !file.input.inPackage() ? patternOf(given) : null;
      asset.arguments.set(0, pattern == null ? address(given, Query.URL) : lookUp(given, pattern));
    }
    expr.rewriteChildren(this);
    return expr;
  }

  private static boolean isMeta(Expr expr, String name) {
    return expr instanceof Expr.Member member
        && member.object.kind == Kind.IMPORT_META
        && member.name.equals(name);
  }

  /** The arguments of the {@code new URL} with which a worker is started, if it is. */
  private static @Nullable List<Expr> urlArgumentsOf(Expr.New creation) {
    if (creation.arguments.isEmpty()
        || !(isClass(creation.callee, "Worker") || isClass(creation.callee, "SharedWorker"))) {
      return null;
    }
    Expr given = creation.arguments.get(0);
    if (given instanceof Expr.Member member && member.name.equals("href")) {
      given = member.object;
    } else if (given instanceof Expr.Call call
        && call.callee instanceof Expr.Member method
        && method.name.equals("toString")) {
      given = method.object;
    }
    return given instanceof Expr.New url && isUrlFromHere(url) ? url.arguments : null;
  }

  private static boolean isClass(Expr expr, String name) {
    if (expr instanceof Expr.Member member && member.name.equals(name)) {
      Expr host = member.object;
      return isGlobal(host, "window") || isGlobal(host, "self") || isGlobal(host, "globalThis");
    }
    return isGlobal(expr, name);
  }

  /** Whether a worker's options surely have the type {@code module}. */
  private static boolean isModule(Expr.New worker) {
    boolean module = false;
    if (worker.arguments.size() > 1
        && worker.arguments.get(1) instanceof Expr.ObjectLiteral options) {
      for (Property option : options.properties) {
        if (!(option.key instanceof Literal.Str key) || option.computed) {
          module = false;
        } else if ("type".equals(Constants.valueOf(key))) {
          module = option.value != null && "module".equals(Constants.valueOf(option.value));
        }
      }
    }
    return module;
  }

  private static boolean isGlobal(Expr expr, String name) {
    return expr instanceof Expr.Identifier id
        && id.name.equals(name)
        && id.binding != null
        && id.binding.origin == Binding.Origin.FREE;
  }

  private static boolean isUrlFromHere(Expr.New creation) {
    return isGlobal(creation.callee, "URL")
        && creation.arguments.size() == 2
        && isMeta(creation.arguments.get(1), "url");
  }

  /** The URL of the file that {@code address} names, or itself if it names none. */
  private Expr address(Expr address, Query wanted) {
    if (!(Constants.valueOf(address) instanceof String url) || Urls.hasScheme(url)) {
      return address;
    }
    String fragment = url.indexOf('#') < 0 ? "" : url.substring(url.indexOf('#'));
    int end = url.length() - fragment.length();
    int query = url.lastIndexOf('?', end) < 0 ? end : url.indexOf('?');
    String path = Urls.toPath(url.substring(0, query));
    // The bundle's import.meta.url is rooted at the project's root.
    boolean rooted = path.startsWith("/");
    String name =
        PathText.normalize(rooted ? path : "./" + Urls.folderOf(file.input.name()) + "/" + path);
    if (path.isEmpty() || path.endsWith("/") || path.startsWith("//")) {
      return address;
    }
    boolean bare = !rooted && !path.startsWith("./") && !path.startsWith("../");
    boolean own = !file.input.inPackage();
    // The project's own worker is asked for like a module, and so may lack its extension.
    boolean certain = wanted != Query.URL && !rooted && own;
    boolean found = (certain && !bare) || file.input.neighbours().read(name) != null;
    if (!found && !certain) {
      boolean mayBeFile = rooted ? rebased : site && own && bare && namesFileInFolder(path);
      return mayBeFile ? tentative(address, path, url.substring(query)) : address;
    }
    if (wanted == Query.URL && own && needsCompiling(path)) {
      String advice =
          "; for a worker, write this inside new Worker(), or import it with ?worker&url";
      file.warn(address.start, address.end, "this file is copied, not compiled" + advice);
    }
    String written = bare && (found || !path.contains("/")) ? "./" + path : path;
    Expr value = imports.addDefault(specifier(wanted.moduleName(written), address));
    return replace(address, withSuffix(value, fragment));
  }

  private static boolean needsCompiling(String path) {
    return TypeScriptFiles.EXTENSIONS.contains(path.substring(Math.max(path.lastIndexOf('.'), 0)));
  }

  private static boolean namesFileInFolder(String path) {
    return path.contains("/") && path.lastIndexOf('.') > path.lastIndexOf('/');
  }

  /** Only the walk knows the public files, aliases and packages. It gives back any other path. */
  private Expr tentative(Expr address, String path, String suffix) {
    Expr value = imports.addDefault(specifier(Query.URL.moduleName(path), address), true);
    return replace(address, withSuffix(value, suffix));
  }

  private static Expr withSuffix(Expr url, String suffix) {
    return suffix.isEmpty() ? url : Js.binary(url, Operator.ADD, Js.string(suffix));
  }

  /** Null unless it is a template that names a folder or an extension, and no glob's signs. */
  private static @Nullable String patternOf(Expr address) {
    if (!(address instanceof Expr.Template template)
        || template.tag != null
        || template.substitutions.isEmpty()) {
      return null;
    }
    String text = String.join("", template.raws);
    String first = template.raws.get(0);
    for (int i = 0; i < text.length(); i++) {
      if ("*?#%\\{[(!".indexOf(text.charAt(i)) >= 0) {
        return null;
      }
    }
    boolean relative = first.startsWith("./") || first.startsWith("../");
    boolean bounded =
        !first.replace("../", "").replace("./", "").isEmpty()
            || template.raws.get(template.raws.size() - 1).contains(".");
    String pattern = String.join("*", template.raws);
    while (pattern.contains("**")) {
      pattern = pattern.replace("**", "*");
    }
    return relative && bounded ? pattern : null;
  }

  // `./img/${name}.png`  →  _imported()[`./img/${name}.png`]
  private Expr lookUp(Expr address, String pattern) {
    Glob glob = new Glob(Glob.Form.EAGER, List.of(pattern), "?url", "default", false);
    Literal.Str from = specifier(glob.specifier(), address);
    requests.setQuery(from, Query.GLOB);
    Expr urls = Node.at(Js.call(imports.addDefault(from)), address.start, address.start);
    Edits.Edit opening = edits.replace(address.start, address.start);
    opening.value = urls;
    opening.after = "[";
    edits.replace(address.end, address.end).before = "]";
    return Node.at(new Expr.Index(urls, address), address.start, address.end);
  }

  private static Literal.Str specifier(String text, Node mention) {
    return Node.at(Js.string(text), mention.start, mention.end);
  }

  private Expr replace(Expr old, Expr now) {
    edits.replace(old.start, old.end).value = now;
    return Node.at(now, old.start, old.end);
  }
}
