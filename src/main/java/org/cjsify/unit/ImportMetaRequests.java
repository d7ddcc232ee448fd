package org.cjsify.unit;

import org.cjsify.fs.PathText;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;
import org.cjsify.js.module.Constants;
import org.cjsify.js.module.Edits;
import org.cjsify.sourcemap.Urls;

/**
 * Turns the uses of {@code import.meta} that name files into imports.
 *
 * <pre>
 * import.meta.glob('./*.js')             →  _imported()
 * new URL('./a.png#b', import.meta.url)  →  new URL(_imported + '#b', import.meta.url)
 * </pre>
 */
final class ImportMetaRequests extends SiteWalk {
  private final ParsedFile file;
  private final Edits edits;
  private final Requests requests;
  private final Imports imports;
  private final boolean assets;

  /** Without {@code assets}, {@code new URL} is left for Node to answer from the disk. */
  ImportMetaRequests(
      ParsedFile file, Edits edits, Requests requests, Imports imports, boolean assets) {
    this.file = file;
    this.edits = edits;
    this.requests = requests;
    this.imports = imports;
    this.assets = assets;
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
    if (assets && expr instanceof Expr.New url && isUrlFromHere(url) && !isDead()) {
      url.arguments.set(0, asset(url.arguments.get(0)));
    }
    expr.rewriteChildren(this);
    return expr;
  }

  private static boolean isMeta(Expr expr, String name) {
    return expr instanceof Expr.Member member
        && member.object.kind == Kind.IMPORT_META
        && member.name.equals(name);
  }

  private static boolean isUrlFromHere(Expr.New creation) {
    return creation.callee instanceof Expr.Identifier id
        && id.name.equals("URL")
        && id.binding != null
        && id.binding.origin == Binding.Origin.FREE
        && creation.arguments.size() == 2
        && isMeta(creation.arguments.get(1), "url");
  }

  /** The URL of the file that {@code address} names, or itself if it names none. */
  private Expr asset(Expr address) {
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
    if (path.isEmpty()
        || path.endsWith("/")
        || path.startsWith("//")
        || file.input.neighbours().read(name) == null) {
      return address;
    }
    String written = rooted || path.startsWith("./") || path.startsWith("../") ? path : "./" + path;
    Expr value = imports.addDefault(specifier(Query.URL.moduleName(written), address));
    return replace(
        address, fragment.isEmpty() ? value : Js.binary(value, Operator.ADD, Js.string(fragment)));
  }

  private static Literal.Str specifier(String text, Node mention) {
    return Node.at(Js.string(text), mention.start, mention.end);
  }

  private Expr replace(Expr old, Expr now) {
    edits.replace(old.start, old.end).value = now;
    return Node.at(now, old.start, old.end);
  }
}
