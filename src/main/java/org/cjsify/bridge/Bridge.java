package org.cjsify.bridge;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.cjsify.lang.node.Channel;
import org.cjsify.source.Limits;

/**
 * The process that the npm package starts. Its one argument is the channel's secret. It ends with
 * its input, which the system closes however Node ends.
 */
public final class Bridge {
  private Bridge() {}

  public static void main(String[] arguments) {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.setOut(System.err);
    Channel channel = new Channel(System.in, out, arguments[0], OutputStream.nullOutputStream());
    Server server = new Server(channel);
    // This thread must go on reading, to pass on what the caller's handlers answer.
    ExecutorService worker =
        Executors.newSingleThreadExecutor(
            work -> new Thread(null, work, "cjsify-bridge", Limits.STACK_BYTES));
    for (byte[] next = channel.receive(); next != null; next = channel.receive()) {
      byte[] request = next;
      worker.execute(() -> serve(server, request));
    }
    System.exit(0);
  }

  private static void serve(Server server, byte[] request) {
    try {
      server.serve(request);
    } catch (IOException e) {
      System.exit(1);
    }
  }
}
