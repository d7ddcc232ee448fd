package org.cjsify.lang.node;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Resources;

/** One running Node, with {@code host.js} in it. Any thread may call it. */
final class NodeProcess {
  private static final String[] SCRIPTS = {
    "boot.js", "channel.js", "host.js", "loader.js", "replies.js"
  };
  private static final String BOOT =
      "eval(JSON.parse(process.env.CJSIFY_HOST).scripts['./boot.js'])";
  private static final int START_SECONDS = 20;
  private static final int EXIT_MILLIS = 1000;

  private final Process process;
  private final Channel channel;
  private final Thread reader = new Reader();
  private final CountDownLatch answered = new CountDownLatch(1);
  private final ByteArrayOutputStream printedAtStart = new ByteArrayOutputStream();
  private final Set<String> sentScripts = new HashSet<>();
  private volatile boolean ready;

  private NodeProcess(Process process, String secret) {
    this.process = process;
    channel =
        new Channel(process.getInputStream(), process.getOutputStream(), secret, new Printed());
  }

  /** Starts Node, and waits until it has shown that it works. */
  static NodeProcess start(String command, Path cwd) throws IOException {
    String secret = Long.toHexString(new Random().nextLong() | Long.MIN_VALUE);
    ProcessBuilder builder = new ProcessBuilder(command, "-e", BOOT);
    builder.directory(cwd.toFile()).redirectErrorStream(true);
    builder.environment().put("CJSIFY_HOST", hostSettings(secret));
    NodeProcess node;
    try {
      node = new NodeProcess(builder.start(), secret);
    } catch (IOException e) {
      throw new IOException("it needs Node, and there is no '" + command + "' on the PATH", e);
    }
    node.awaitReady(command);
    return node;
  }

  private static String hostSettings(String secret) {
    ByteBuilder json = new ByteBuilder(1 << 14);
    json.add("{\"secret\":").addQuoted(secret).add(",\"scripts\":{");
    for (String name : SCRIPTS) {
      json.addQuoted("./" + name).add(':');
      json.addQuoted(Resources.text(NodeProcess.class, name)).add(',');
    }
    json.truncate(json.length() - 1);
    return json.add("}}").toString();
  }

  private void awaitReady(String command) throws IOException {
    reader.setDaemon(true);
    reader.start();
    try {
      answered.await(START_SECONDS, SECONDS);
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    if (!ready) {
      String state = ending();
      process.destroyForcibly();
      String said = printedAtStart.toString(UTF_8).strip();
      throw new IOException(
          "it needs a working Node, but '"
              + command
              + "' "
              + state
              + (said.isEmpty() ? "" : ": ")
              + said.substring(Math.max(0, said.length() - 500)));
    }
  }

  byte[] call(byte[] request) throws IOException {
    try {
      return channel.call(request);
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException("the Node process " + ending(), e);
    }
  }

  /** Runs a script, whose text is sent only the first time. */
  byte[] run(NodeHost.Script script, byte[] argument) throws IOException {
    ByteBuilder request = new ByteBuilder(argument.length + 64);
    request.add("{\"script\":").addQuoted(script.name());
    request.add(",\"argument\":").add(argument, 0, argument.length);
    int id;
    synchronized (sentScripts) {
      if (sentScripts.add(script.name())) {
        request.add(",\"text\":").addQuoted(script.text());
      }
      id = channel.post(request.add('}').toArray());
    }
    return channel.await(id);
  }

  private String ending() {
    return waitForExit() ? "ended with status " + process.exitValue() : "does not answer";
  }

  /** Lets Node run its exit hooks and print what it has left, then makes sure that it is gone. */
  void stop() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // It has ended already.
    }
    if (!waitForExit()) {
      process.destroyForcibly();
    }
  }

  private boolean waitForExit() {
    try {
      boolean ended = process.waitFor(EXIT_MILLIS, MILLISECONDS);
      reader.join(EXIT_MILLIS / 10);
      return ended;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private final class Reader extends Thread {
    Reader() {
      super("cjsify-node");
    }

    @Override
    public void run() {
      while (channel.receive() != null) {
        ready = true;
        answered.countDown();
      }
      answered.countDown();
    }
  }

  /** What handlers print goes to standard error. What a broken Node prints explains its failure. */
  private final class Printed extends OutputStream {
    @Override
    public void write(int next) {
      if (ready) {
        System.err.write(next);
      } else {
        printedAtStart.write(next);
      }
    }

    @Override
    public void flush() {
      System.err.flush();
    }
  }
}
