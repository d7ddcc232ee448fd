package org.cjsify.bridge;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.cjsify.lang.node.Channel;
import org.cjsify.task.DeepThreads;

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
    BlockingQueue<byte[]> requests = new LinkedBlockingQueue<>();
    DeepThreads.start("cjsify-bridge", () -> serve(server, requests), false);
    for (byte[] next = channel.receive(); next != null; next = channel.receive()) {
      requests.add(next);
    }
    System.exit(0);
  }

  private static void serve(Server server, BlockingQueue<byte[]> requests) {
    try {
      while (true) {
        server.serve(requests.take());
      }
    } catch (IOException | InterruptedException e) {
      System.exit(1);
    }
  }
}
