package org.trophic.libraries.fonts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Liberation Sans (SIL Open Font License), which has Greek letters and the widths of Arial. */
public enum Typeface {
  REGULAR("Regular"),
  ITALIC("Italic"),
  BOLD("Bold");

  /** The name of the family. */
  public static final String FAMILY = "Liberation Sans";

  private final String suffix;

  Typeface(String suffix) {
    this.suffix = suffix;
  }

  /** Returns the TrueType file. */
  public byte[] bytes() {
    String name = "/liberation/LiberationSans-" + suffix + ".ttf";
    try (InputStream in = Typeface.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The font " + name + " is not on the class path");
      }
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
