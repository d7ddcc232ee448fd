package org.cjsify.link.bind;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Place;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** The messages about a graph as a whole, each placed in a file that is read again for it. */
public final class LinkErrors {
  /** Gives a module's text again, for the excerpt of an error. */
  public interface Sources {
    @Nullable Source read(String name);
  }

  private final List<Diagnostic> all = new ArrayList<>();
  private final Sources sources;

  private LinkErrors(Sources sources) {
    this.sources = sources;
  }

  /** A graph that has any error cannot be linked. */
  public static List<Diagnostic> of(Bindings bindings, Sources sources) {
    LinkErrors errors = new LinkErrors(sources);
    new ImportCheck(bindings, errors).run();
    AwaitCheck.run(bindings.graph, errors);
    return errors.all;
  }

  void add(LinkedModule module, Place place, String message) {
    // A page's inline script has no file of its own.
    boolean inline =
        module.source != null && module.name.startsWith(module.source.fileName() + "?script-");
    String name = inline && module.source != null ? module.source.fileName() : module.name;
    Source source = sources.read(name);
    all.add(
        source == null
            ? Diagnostic.error(name, message)
            : Diagnostic.error(source, place, message).withFile(name));
  }
}
