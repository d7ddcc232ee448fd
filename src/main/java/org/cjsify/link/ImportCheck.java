package org.cjsify.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.unit.Linkage;
import org.jspecify.annotations.Nullable;

/** Finds imports of names that an ES module does not export. */
public final class ImportCheck {
  /** Gives a module's text again, for the excerpt of an error. */
  public interface Sources {
    @Nullable Source read(String name);
  }

  private ImportCheck() {}

  static List<Diagnostic> check(Graph graph, ExportTables tables, Sources sources) {
    List<Diagnostic> errors = new ArrayList<>();
    for (GraphModule module : graph.modules()) {
      Set<String> reported = null;
      for (Linkage.Import each : module.script().linkage().imports()) {
        GraphModule from = mustExist(each) ? tables.esTarget(module, each.request()) : null;
        if (from == null || tables.of(from).mayHave(each.name())) {
          continue;
        }
        reported = reported == null ? new HashSet<>() : reported;
        if (reported.add(each.request() + " " + each.name())) {
          String specifier = module.script().requests().get(each.request()).specifier();
          String message = explain(specifier, each.name(), tables.of(from));
          Source source = sources.read(module.name());
          errors.add(
              source == null
                  ? Diagnostic.error(module.name(), message)
                  : Diagnostic.error(source, each.place(), message).withFile(module.name()));
        }
      }
    }
    return errors;
  }

  private static boolean mustExist(Linkage.Import taken) {
    Linkage.Use use = taken.use();
    return use == Linkage.Use.READ || use == Linkage.Use.UNREAD || use == Linkage.Use.REEXPORT;
  }

  private static String explain(String specifier, String name, ExportTables.Table table) {
    if (table.ambiguous.contains(name)) {
      return "'" + specifier + "' gets different exports named '" + name + "' from two export *";
    }
    if (name.equals("default")) {
      return "'" + specifier + "' has no default export";
    }
    String message = "'" + specifier + "' has no export named '" + name + "'";
    Set<String> names = new TreeSet<>(table.own);
    names.addAll(table.passedOn.keySet());
    names.addAll(table.starred);
    for (String other : names) {
      if (other.equalsIgnoreCase(name)) {
        return message + "; did you mean '" + other + "'?";
      }
    }
    return message;
  }
}
