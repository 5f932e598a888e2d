package org.trophic.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.trophic.api.InputException;

/**
 * What a worker sends back for a {@link PlainTask}.
 *
 * @param nanos how long the chunks took to compute
 */
record Reply(List<double[]> chunks, long nanos) {
  private static final byte DONE = 0;
  private static final byte BAD_INPUT = 1;
  private static final byte FAULT = 2;

  /** Returns the bytes of a failure, which {@link #decode} throws. */
  static byte[] failure(boolean ofTheInput, String message) {
    byte[] text = message.getBytes(UTF_8);
    return ByteBuffer.allocate(1 + text.length)
        .put(ofTheInput ? BAD_INPUT : FAULT)
        .put(text)
        .array();
  }

  byte[] encode() {
    int size = chunks.stream().mapToInt(data -> Integer.BYTES + Double.BYTES * data.length).sum();
    ByteBuffer out = ByteBuffer.allocate(1 + Long.BYTES + size).put(DONE).putLong(nanos);
    chunks.forEach(data -> out.putInt(data.length).put(ChunkStore.bytes(data)));
    return out.array();
  }

  static Reply decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    byte kind = in.get();
    if (kind != DONE) {
      String message = UTF_8.decode(in).toString();
      throw kind == BAD_INPUT
          ? new InputException(message)
          : new UncheckedIOException(new IOException("On the cluster: " + message));
    }
    long nanos = in.getLong();
    var chunks = new ArrayList<double[]>();
    while (in.hasRemaining()) {
      var data = new double[in.getInt()];
      in.asDoubleBuffer().get(data);
      in.position(in.position() + Double.BYTES * data.length);
      chunks.add(data);
    }
    return new Reply(chunks, nanos);
  }
}
