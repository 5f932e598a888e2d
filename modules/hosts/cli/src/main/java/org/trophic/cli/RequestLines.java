package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.trophic.api.InputException;

/** Splits a stream into lines of UTF-8, and skips any that is too long without holding it. */
final class RequestLines {
  static final int MOST_BYTES = 16 << 20;

  private final InputStream in;

  RequestLines(InputStream in) {
    this.in = new BufferedInputStream(in, 1 << 16);
  }

  /**
   * Returns the next line, or nothing at the end of the stream.
   *
   * @throws InputException if the line is too long. The next call reads the one after it
   */
  Optional<String> next() throws IOException {
    var line = new ByteArrayOutputStream();
    boolean tooLong = false;
    int next = in.read();
    if (next < 0) {
      return Optional.empty();
    }
    for (; next >= 0 && next != '\n'; next = in.read()) {
      tooLong |= line.size() == MOST_BYTES;
      if (!tooLong) {
        line.write(next);
      }
    }
    if (tooLong) {
      throw new InputException(
          "The request is longer than the limit of " + (MOST_BYTES >> 20) + " MB.");
    }
    return Optional.of(line.toString(UTF_8));
  }
}
