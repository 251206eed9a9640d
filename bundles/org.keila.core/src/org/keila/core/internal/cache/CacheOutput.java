package org.keila.core.internal.cache;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.Checksum;

/** Writes an entry of the cache, little-endian, for {@link CacheInput} to read. */
public final class CacheOutput {
  private final OutputStream stream;
  private final Checksum checksum;
  private final long limitBytes;
  private final ByteBuffer block = ByteBuffer.allocate(1 << 15).order(ByteOrder.LITTLE_ENDIAN);
  private long flushed;

  CacheOutput(OutputStream stream, Checksum checksum, long limitBytes) {
    this.stream = stream;
    this.checksum = checksum;
    this.limitBytes = limitBytes;
  }

  public int position() {
    return (int) (flushed + block.position());
  }

  public void whole(int value) throws IOException {
    room(Integer.BYTES).putInt(value);
  }

  void number(double value) throws IOException {
    room(Double.BYTES).putDouble(value);
  }

  public void numbers(DoubleBuffer values) throws IOException {
    whole(values.remaining());
    while (values.hasRemaining()) {
      int count = Math.min(values.remaining(), room(Double.BYTES).remaining() / Double.BYTES);
      block.asDoubleBuffer().put(0, values, values.position(), count);
      block.position(block.position() + count * Double.BYTES);
      values.position(values.position() + count);
    }
  }

  public void text(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    whole(bytes.length);
    for (byte next : bytes) {
      room(1).put(next);
    }
  }

  public void texts(List<String> texts) throws IOException {
    whole(texts.size());
    for (String text : texts) {
      text(text);
    }
  }

  /** Ends the entry with its checksum, and returns its size. */
  long finish() throws IOException {
    flush();
    stream.write(ByteBuffer.allocate(Integer.BYTES).putInt((int) checksum.getValue()).array());
    return flushed;
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (block.remaining() < bytes) {
      flush();
    }
    return block;
  }

  private void flush() throws IOException {
    flushed += block.position();
    if (flushed > limitBytes) {
      throw new IOException("The entry is too large for the cache");
    }
    checksum.update(block.array(), 0, block.position());
    stream.write(block.array(), 0, block.position());
    block.clear();
  }
}
