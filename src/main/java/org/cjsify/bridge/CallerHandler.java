package org.cjsify.bridge;

import java.io.IOException;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.lang.node.Channel;
import org.cjsify.lang.node.Replies;
import org.cjsify.source.ByteBuilder;

/**
 * A function in the Node process that called us. Nothing shows what a closure depends on, so it has
 * no version, and only the bundler that holds it reuses what it built.
 */
final class CallerHandler implements Handler {
  private final Channel channel;
  private final String extension;

  CallerHandler(Channel channel, String extension) {
    this.channel = channel;
    this.extension = extension;
  }

  @Override
  public String name() {
    return extension;
  }

  @Override
  public Output compile(Input input) throws IOException {
    ByteBuilder request = new ByteBuilder(input.source().bytes().length + 256);
    request.add("{\"extension\":").addQuoted(extension);
    request.add(",\"name\":").addQuoted(input.name());
    request.add(",\"source\":").addQuoted(input.source().bytes()).add('}');
    return Replies.read(channel.call(request.toArray()), extension, input);
  }
}
