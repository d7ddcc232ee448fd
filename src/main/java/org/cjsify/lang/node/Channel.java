package org.cjsify.lang.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Messages between the JVM and Node, over pipes that others may print to.
 *
 * <p>A message is cut into frames small enough for a pipe to write whole. A frame is a zero byte, a
 * secret, the message's id in four bytes, and a size in two, whose top bit says that more frames
 * follow. Whatever stands between frames is somebody's printing. A reply has the id of its call; id
 * 0 is for messages that are no reply.
 */
public final class Channel {
  private static final int MORE = 0x8000;
  private static final int FRAME_BYTES = "Linux".equals(System.getProperty("os.name")) ? 4096 : 512;

  private final DataInputStream in;
  private final OutputStream out;
  private final OutputStream printed;
  private final byte[] mark;
  private final Object writing = new Object();
  private final Map<Integer, byte[]> replies = new HashMap<>();
  private int lastId;
  private boolean ended;

  /** Text that comes in between frames is passed to {@code printed}. */
  public Channel(InputStream in, OutputStream out, String secret, OutputStream printed) {
    this.in = new DataInputStream(new BufferedInputStream(in, 1 << 16));
    this.out = out;
    this.printed = printed;
    mark = ("\0" + secret).getBytes(UTF_8);
  }

  /** Sends a message that wants no reply. */
  public void send(byte[] message) throws IOException {
    write(0, message);
  }

  /** Sends a request and waits for its reply. Another thread must be in {@link #receive}. */
  public byte[] call(byte[] request) throws IOException {
    return await(post(request));
  }

  /** Sends a request, and gives the id to {@link #await}. */
  int post(byte[] request) throws IOException {
    synchronized (writing) {
      write(++lastId, request);
      return lastId;
    }
  }

  synchronized byte[] await(int id) throws IOException {
    try {
      while (!replies.containsKey(id) && !ended) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    byte[] reply = replies.remove(id);
    if (reply == null) {
      throw new EOFException("the other process has ended");
    }
    return reply;
  }

  private void write(int id, byte[] message) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(FRAME_BYTES);
    int room = FRAME_BYTES - mark.length - Integer.BYTES - Short.BYTES;
    synchronized (writing) {
      int at = 0;
      do {
        int size = Math.min(room, message.length - at);
        int more = at + size < message.length ? MORE : 0;
        frame.clear().put(mark).putInt(id).putShort((short) (size | more)).put(message, at, size);
        out.write(frame.array(), 0, frame.position());
        at += size;
      } while (at < message.length);
      out.flush();
    }
  }

  /**
   * Hands replies to their callers until a message comes that is no reply. At the end of the input
   * it fails all open calls, and gives null.
   */
  public byte @Nullable [] receive() {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    try {
      while (skipPrinted()) {
        int id = in.readInt();
        int size = in.readUnsignedShort();
        byte[] piece = new byte[size & ~MORE];
        in.readFully(piece);
        message.write(piece);
        if ((size & MORE) == 0) {
          if (id == 0) {
            return message.toByteArray();
          }
          deliver(id, message.toByteArray());
          message.reset();
        }
      }
    } catch (IOException e) {
      // A pipe that breaks in mid-frame has ended like any other.
    }
    end();
    return null;
  }

  /** Reads up to the end of the next mark, and tells whether there was one. */
  private boolean skipPrinted() throws IOException {
    int matched = 0;
    while (matched < mark.length) {
      int next = in.read();
      if (next == mark[matched]) {
        matched++;
        continue;
      }
      printed.write(mark, 0, matched);
      if (next < 0) {
        break;
      }
      matched = next == 0 ? 1 : 0;
      if (next != 0) {
        printed.write(next);
      }
    }
    printed.flush();
    return matched == mark.length;
  }

  private synchronized void deliver(int id, byte[] reply) {
    replies.put(id, reply);
    notifyAll();
  }

  private synchronized void end() {
    ended = true;
    notifyAll();
  }
}
