package org.trophic.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.trophic.api.result.Column;

/** Gathers text and passes it on in blocks, so that a table of any length takes little memory. */
final class TextOutput {
  private static final int BLOCK = 1 << 15;

  private final StringBuilder text = new StringBuilder(2 * BLOCK);
  private final OutputStream out;

  TextOutput(OutputStream out) {
    this.out = out;
  }

  TextOutput add(String more) {
    text.append(more);
    return this;
  }

  /**
   * Adds a finite cell of a numeric column, in the fewest digits that read back as the same value.
   */
  void add(Column.Type type, double value) {
    if (type == Column.Type.BOOLEAN) {
      text.append(value != 0);
    } else if (type == Column.Type.INTEGER && value == Math.rint(value) && Math.abs(value) < 1e18) {
      text.append((long) value);
    } else {
      text.append(value);
    }
  }

  void endRow() throws IOException {
    if (text.length() >= BLOCK) {
      flush();
    }
  }

  void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    out.flush();
    text.setLength(0);
  }
}
