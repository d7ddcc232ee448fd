package org.cjsify.graph;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.fs.Root;
import org.cjsify.html.Mention;
import org.cjsify.resolve.Outcome;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.unit.PageUnit;
import org.cjsify.unit.Request;
import org.jspecify.annotations.Nullable;

/** Says what became of each file that one page names, and reports those that are missing. */
final class PageDependencies {
  final List<Dependency> dependencies = new ArrayList<>();
  final List<Diagnostic> diagnostics = new ArrayList<>(0);

  private final String name;
  private final Root root;
  private @Nullable Source source;

  PageDependencies(WalkNode node, PageUnit page, Root root, boolean ignoreMissing) {
    this.name = node.module.name();
    this.root = root;
    for (int i = 0; i < node.resolutions.length; i++) {
      Mention.Kind kind = page.mentions().get(i).kind();
      Request request = page.requests().get(i);
      WalkNode child = node.children[i];
      diagnostics.addAll(node.resolutions[i].notes);
      if (kind == Mention.Kind.VARIABLE) {
        String variable = page.mentions().get(i).text();
        report(request, false, "%" + variable + "% stays as it is, since it has no value");
      } else if (kind.needsPublicFile()) {
        reportUnbundled(request, node.resolutions[i].outcome);
      } else if (child == null) {
        reportMissing(kind, request, node.resolutions[i].outcome, ignoreMissing);
      } else if (kind.isStylesheet() && child.unit != null && child.unit.style() == null) {
        report(request, true, "cannot link " + child.name + ": it is not read as a stylesheet");
      }
      int index = child == null ? -1 : child.index;
      dependencies.add(
          new Dependency(
              index < 0 ? Dependency.Kind.MISSING : Dependency.Kind.BUNDLED, index, "", ""));
    }
  }

  private void reportUnbundled(Request request, Outcome outcome) {
    if (outcome.module() != null) {
      String advice = "move it to the public folder, or import it from a script or stylesheet";
      report(
          request,
          false,
          "'"
              + request.specifier()
              + "' is not bundled from here, so the site lacks it; "
              + advice);
    }
  }

  private void reportMissing(
      Mention.Kind kind, Request request, Outcome outcome, boolean forgiven) {
    boolean failed = outcome.kind() == Outcome.Kind.FAILED && !Assembly.isExplainedByNotes(outcome);
    if (failed || (outcome.isAbsent() && !request.optional())) {
      String what =
          kind == Mention.Kind.SCRIPT ? "script" : kind.isStylesheet() ? "stylesheet" : "file";
      String reason = outcome.detail().isEmpty() ? "" : ": " + outcome.detail();
      // A server may have an image that the build cannot see, and a page works without one.
      boolean error = failed || (kind != Mention.Kind.MEDIA && !forgiven);
      report(request, error, "cannot find the " + what + " '" + request.specifier() + "'" + reason);
    }
  }

  private void report(Request request, boolean error, String text) {
    String message = text.replaceAll("\\p{Cc}", "?");
    source = source != null ? source : Walker.readSource(root, name);
    if (source == null) {
      diagnostics.add(error ? Diagnostic.error(name, message) : Diagnostic.warning(name, message));
    } else if (error) {
      diagnostics.add(Diagnostic.error(source, request.place(), message));
    } else {
      diagnostics.add(Diagnostic.warning(source, request.place(), message));
    }
  }
}
