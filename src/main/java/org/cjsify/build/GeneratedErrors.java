package org.cjsify.build;

import java.util.List;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.graph.Walker;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.unit.Query;
import org.cjsify.unit.Request;

/**
 * Moves an error in a generated module, which no user can open, to the request that it stands for.
 */
final class GeneratedErrors {
  private GeneratedErrors() {}

  static Diagnostic located(Diagnostic error, Graph graph, Walker walker) {
    for (GraphModule importer : graph.modules()) {
      List<Request> requests = importer.unit().requests();
      for (int i = 0; i < requests.size(); i++) {
        int index = importer.dependencies().get(i).module();
        if (requests.get(i).query() == Query.GLOB
            && index >= 0
            && graph.modules().get(index).name().equals(error.file())) {
          Source source = walker.source(importer.fileName());
          return source == null
              ? error.withFile(importer.fileName())
              : Diagnostic.error(source, requests.get(i).place(), error.message());
        }
      }
    }
    return error;
  }
}
