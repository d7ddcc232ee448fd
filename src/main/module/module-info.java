/**
 * A bundler for the browser. The name is the one that version 0.1.0 had as an automatic module.
 *
 * <p>It requires no library, so that each may be on either path: see {@code Libraries}. This file
 * is compiled apart from the classes, which use them.
 */
module cjsify {
  // For the libraries, which may be in no module and so cannot ask.
  requires java.compiler;
  requires java.desktop;
  requires java.logging;
  requires java.naming;
  requires jdk.dynalink;

  // Only the commands use it.
  requires static info.picocli;

  exports org.cjsify;
  exports org.cjsify.handler;

  uses org.cjsify.handler.Handler;
}
