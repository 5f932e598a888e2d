package org.trophic.api.format;

import java.io.IOException;
import java.io.OutputStream;

/** A service that writes results to files with one file name extension. */
public interface ResultFormat {
  /** Returns the file name extension, in lower case and without the dot. */
  String ending();

  /** Returns a few words for a file chooser, such as "CSV table". */
  String title();

  /**
   * Writes a result, and leaves the stream open.
   *
   * @throws org.trophic.api.InputException if the settings ask for what the result lacks
   */
  void write(ResultDocument document, ExportSettings settings, OutputStream out) throws IOException;
}
