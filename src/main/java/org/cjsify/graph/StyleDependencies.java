package org.cjsify.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.Root;
import org.cjsify.resolve.InstalledPackage;
import org.cjsify.resolve.JarPackages;
import org.cjsify.resolve.Outcome;
import org.cjsify.resolve.Specifiers;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.unit.Request;
import org.cjsify.unit.StyleUnit;
import org.jspecify.annotations.Nullable;

/** Says what became of each request of one stylesheet, and reports those that failed. */
final class StyleDependencies {
  final List<Dependency> dependencies = new ArrayList<>();
  final List<Diagnostic> diagnostics = new ArrayList<>(0);

  private final StyleUnit unit;
  private final Root root;
  private final boolean ignoreMissing;
  private final Map<String, @Nullable Source> sources = new HashMap<>();

  StyleDependencies(WalkNode node, StyleUnit unit, Root root, boolean ignoreMissing) {
    this.unit = unit;
    this.root = root;
    this.ignoreMissing = ignoreMissing;
    for (int i = 0; i < node.resolutions.length; i++) {
      diagnostics.addAll(node.resolutions[i].notes);
      WalkNode child = node.children[i];
      dependencies.add(child == null ? unbundled(i, node.resolutions[i].outcome) : found(i, child));
    }
  }

  private Dependency found(int index, WalkNode child) {
    boolean imported = unit.requests().get(index).kind() == Request.Kind.STYLE_IMPORT;
    if (child.unit != null && imported && child.unit.style() == null) {
      report(index, true, "cannot import " + child.name + ": it is not read as a stylesheet");
    } else if (child.index >= 0) {
      return new Dependency(Dependency.Kind.BUNDLED, child.index, "", "");
    }
    return new Dependency(Dependency.Kind.MISSING, -1, "", "");
  }

  private Dependency unbundled(int index, Outcome outcome) {
    Request request = unit.requests().get(index);
    Outcome.Kind kind = outcome.kind();
    if (kind == Outcome.Kind.EMPTY || kind == Outcome.Kind.EXCLUDED) {
      return new Dependency(Dependency.Kind.EMPTY, -1, "", "");
    }
    boolean absent = kind == Outcome.Kind.NOT_FOUND || kind == Outcome.Kind.UNAVAILABLE;
    if (kind == Outcome.Kind.FAILED && !Assembly.isExplainedByNotes(outcome)) {
      report(index, true, complaint(request, outcome));
    } else if (absent && !request.optional()) {
      // Packages often name an image that they do not ship, for a rule that few pages use.
      boolean forgivable =
          request.kind() == Request.Kind.STYLE_URL
              && InstalledPackage.folderOf(unit.holders().get(index)) != null;
      report(index, !ignoreMissing && !forgivable, complaint(request, outcome));
    }
    return new Dependency(Dependency.Kind.MISSING, -1, request.specifier(), "");
  }

  private String complaint(Request request, Outcome outcome) {
    String what = request.kind() == Request.Kind.STYLE_URL ? "file" : "stylesheet";
    String reason = outcome.detail().isEmpty() ? "" : ": " + outcome.detail();
    if (reason.isEmpty() && mayNameMissingJar(request)) {
      reason = ": if it is a package, add " + JarPackages.artifactsOf(request.specifier());
    }
    return "cannot find the " + what + " '" + request.specifier() + "'" + reason;
  }

  private boolean mayNameMissingJar(Request request) {
    String name = request.specifier();
    return !root.jars.isEmpty()
        && request.kind() == Request.Kind.STYLE_IMPORT
        && Specifiers.isBare(name)
        && root.mountedAs("node_modules/" + Specifiers.packageName(name)) == null;
  }

  private void report(int index, boolean error, String text) {
    String name = unit.holders().get(index);
    String message = text.replaceAll("\\p{Cc}", "?");
    if (!sources.containsKey(name)) {
      sources.put(name, Walker.readSource(root, name));
    }
    Source source = sources.get(name);
    if (source == null) {
      diagnostics.add(error ? Diagnostic.error(name, message) : Diagnostic.warning(name, message));
    } else if (error) {
      diagnostics.add(Diagnostic.error(source, unit.requests().get(index).place(), message));
    } else {
      diagnostics.add(Diagnostic.warning(source, unit.requests().get(index).place(), message));
    }
  }
}
