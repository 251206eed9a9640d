package org.keila.core.internal.cache;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link CacheOutput} wrote, in the same order. */
public final class CacheInput {
  private final ByteBuffer bytes;

  CacheInput(ByteBuffer bytes) {
    this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns a reader of its own that starts at a place; a negative one counts from the end. */
  public CacheInput from(int position) {
    return new CacheInput(
        bytes.duplicate().position(position < 0 ? bytes.limit() + position : position));
  }

  public int whole() {
    return bytes.getInt();
  }

  double number() {
    return bytes.getDouble();
  }

  public double[] numbers() {
    double[] values = new double[whole()];
    bytes.asDoubleBuffer().get(values);
    bytes.position(bytes.position() + values.length * Double.BYTES);
    return values;
  }

  public String text() {
    byte[] text = new byte[whole()];
    bytes.get(text);
    return new String(text, StandardCharsets.UTF_8);
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int left = whole(); left > 0; left--) {
      texts.add(text());
    }
    return texts;
  }
}
