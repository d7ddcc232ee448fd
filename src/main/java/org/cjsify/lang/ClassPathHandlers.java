package org.cjsify.lang;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.cjsify.handler.Handler;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;

/** Finds the handlers that jars on the class path declare as services. */
final class ClassPathHandlers {
  private ClassPathHandlers() {}

  static List<Handler> find() {
    List<Handler> found = new ArrayList<>();
    try {
      for (Handler handler : ServiceLoader.load(Handler.class)) {
        found.add(handler);
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause();
      String message = "cannot load a handler from the class path: " + e.getMessage() + cause;
      throw new SourceException(Diagnostic.error(null, message));
    }
    return found;
  }
}
