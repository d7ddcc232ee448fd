package org.cjsify.lang.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.cjsify.source.ByteBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A running compiler. Any number of threads may compile at once: each packet carries the number of
 * its compilation, and one thread sorts the compiler's packets into their inboxes.
 */
final class SassProcess {
  private static final Message ENDED = new Message();
  private static final int KEPT_ERROR_BYTES = 2000;
  private static final int EXIT_SECONDS = 2;

  private final Process process;
  private final Map<Integer, BlockingQueue<Message>> inboxes = new HashMap<>();
  private final ByteBuilder errorOutput = new ByteBuilder(0);
  private final Thread errorReader;
  private int lastCompilation;
  private volatile @Nullable String failure;

  SassProcess(List<String> command, String folder) throws IOException {
    process = new ProcessBuilder(command).directory(new File(folder)).start();
    errorReader = start(this::keepErrorOutput);
    start(this::sortPackets);
  }

  private static Thread start(Runnable work) {
    Thread thread = new Thread(work, "cjsify-sass");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  boolean isAlive() {
    return failure == null && process.isAlive();
  }

  synchronized int beginCompilation() {
    BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
    if (failure != null) {
      inbox.add(ENDED);
    }
    inboxes.put(++lastCompilation, inbox);
    return lastCompilation;
  }

  synchronized void endCompilation(int compilation) {
    inboxes.remove(compilation);
  }

  private synchronized @Nullable BlockingQueue<Message> inbox(int compilation) {
    return inboxes.get(compilation);
  }

  /** If the compiler has ended, the next {@link #receive} says why. */
  void send(int compilation, Message message) {
    byte[] body = message.write(Message.writeNumber(new ByteBuilder(256), compilation)).toArray();
    byte[] packet = Message.writeBytes(new ByteBuilder(body.length + 5), body).toArray();
    OutputStream out = process.getOutputStream();
    synchronized (out) {
      try {
        out.write(packet);
        out.flush();
      } catch (IOException e) {
        process.toHandle().destroy();
      }
    }
  }

  Message receive(int compilation) throws IOException {
    BlockingQueue<Message> inbox = inbox(compilation);
    try {
      Message message = inbox == null ? ENDED : inbox.take();
      if (message == ENDED) {
        throw new IOException(failure);
      }
      return message;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the build was interrupted");
    }
  }

  private void sortPackets() {
    try {
      while (true) {
        InputStream packet = new ByteArrayInputStream(Message.readBytes(process.getInputStream()));
        BlockingQueue<Message> inbox = inbox(Message.readNumber(packet));
        Message message = Message.read(packet);
        if (message.has(Protocol.PROTOCOL_ERROR)) {
          Message error = message.message(Protocol.PROTOCOL_ERROR);
          throw new IOException(error.text(Protocol.PROTOCOL_ERROR_MESSAGE));
        }
        if (inbox != null) {
          inbox.add(message);
        }
      }
    } catch (EOFException e) {
      fail(lastWords());
    } catch (IOException | OutOfMemoryError e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  private synchronized void fail(String reason) {
    failure = reason;
    for (BlockingQueue<Message> inbox : inboxes.values()) {
      inbox.add(ENDED);
    }
  }

  private void keepErrorOutput() {
    try (InputStream in = process.getErrorStream()) {
      byte[] first = in.readNBytes(KEPT_ERROR_BYTES);
      synchronized (errorOutput) {
        errorOutput.add(first, 0, first.length);
      }
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // The process was ended from here, so what it had to say no longer matters.
    }
  }

  private String lastWords() {
    try {
      errorReader.join(TimeUnit.SECONDS.toMillis(EXIT_SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    synchronized (errorOutput) {
      String said = new String(errorOutput.toArray(), UTF_8).strip();
      return said.isEmpty() ? "it ended without an answer" : said.lines().findFirst().orElse(said);
    }
  }

  /** Ends the compiler, which has nothing to save, and waits until it is gone. */
  void stop() {
    process.destroyForcibly();
    try {
      process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
