package org.cjsify.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * The process's own streams, which wait when a pipe is full or empty. Any process that shares a
 * pipe can make it non-blocking, as Node does. Java's file streams then fail, and do not say how
 * much they wrote; a channel reports that it moved no bytes.
 */
final class StandardStreams {
  /** A channel copies through native memory of the size that it is given. */
  private static final int LARGEST_TRANSFER = 1 << 18;

  private static final long PAUSE_NANOSECONDS = 1_000_000;

  private StandardStreams() {}

  static InputStream input() {
    return new In();
  }

  static OutputStream output(FileDescriptor descriptor) {
    return new Out(new FileOutputStream(descriptor));
  }

  private static final class In extends InputStream {
    private final FileInputStream stream = new FileInputStream(FileDescriptor.in);

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      ByteBuffer room = ByteBuffer.wrap(bytes, offset, Math.min(length, LARGEST_TRANSFER));
      int count = stream.getChannel().read(room);
      while (count == 0 && length > 0) {
        LockSupport.parkNanos(PAUSE_NANOSECONDS);
        count = stream.getChannel().read(room);
      }
      return count;
    }
  }

  private static final class Out extends OutputStream {
    private final FileOutputStream stream;

    Out(FileOutputStream stream) {
      this.stream = stream;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
      int done = 0;
      while (done < length) {
        FileChannel channel = stream.getChannel();
        int size = Math.min(length - done, LARGEST_TRANSFER);
        int count = channel.write(ByteBuffer.wrap(bytes, offset + done, size));
        if (count == 0) {
          LockSupport.parkNanos(PAUSE_NANOSECONDS);
        }
        done += count;
      }
    }
  }
}
