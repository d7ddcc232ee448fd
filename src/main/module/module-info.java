/**
 * A bundler for the browser. The name is the one that version 0.1.0 had as an automatic module.
 *
 * <p>This file is compiled apart from the classes, which use libraries that are no modules: Maven's
 * API, and Closure Compiler, for which see {@code ClosureJar}.
 */
@SuppressWarnings("requires-automatic")
module cjsify {
  requires com.fasterxml.jackson.core;
  requires java.logging;
  requires org.eclipse.jetty.client;
  requires org.eclipse.jetty.proxy;
  requires org.eclipse.jetty.server;
  requires org.eclipse.jetty.websocket.core.client;
  requires org.eclipse.jetty.websocket.core.server;
  requires org.jsoup;
  requires org.mozilla.rhino;

  // Build tools leave a jar that has no module name on the class path, so directory-watcher and
  // CoffeeScript cannot be required. On the module path they come with any automatic module.
  requires com.sun.jna;
  requires static directory.watcher;
  requires static info.picocli;

  exports org.cjsify;
  exports org.cjsify.handler;

  uses org.cjsify.handler.Handler;
}
