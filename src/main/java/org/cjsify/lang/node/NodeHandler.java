package org.cjsify.lang.node;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.source.ByteBuilder;
import org.jspecify.annotations.Nullable;

/** A handler that is a Node module. */
public final class NodeHandler implements Handler {
  private final String module;
  private final NodeHost host;
  private @Nullable Fingerprint fingerprint;

  public NodeHandler(String module, NodeHost host) {
    this.module = module;
    this.host = host;
  }

  @Override
  public String name() {
    return module;
  }

  @Override
  public String version() {
    return fingerprint().version();
  }

  /** The files that the version depends on. */
  public List<Path> files() {
    return fingerprint().files();
  }

  /** The places at which something that the handler asks for could appear. */
  public List<Path> missingFiles() {
    return fingerprint().missing();
  }

  /** Makes the next question about the version read the handler's files again. */
  public synchronized void forget() {
    fingerprint = null;
  }

  private synchronized Fingerprint fingerprint() {
    if (fingerprint == null) {
      fingerprint = Fingerprint.of(module, host.cwd());
    }
    return fingerprint;
  }

  @Override
  public Output compile(Input input) {
    ByteBuilder request = new ByteBuilder(input.source().bytes().length + 256);
    request.add("{\"handler\":").addQuoted(module);
    request.add(",\"from\":").addQuoted(host.cwd().toString());
    request.add(",\"name\":").addQuoted(input.name());
    request.add(",\"source\":").addQuoted(input.source().bytes()).add('}');
    try {
      return Replies.read(host.process().call(request.toArray()), module, input);
    } catch (IOException e) {
      throw Replies.failure(module, input, String.valueOf(e.getMessage()));
    }
  }
}
