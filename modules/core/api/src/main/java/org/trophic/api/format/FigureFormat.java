package org.trophic.api.format;

import java.io.IOException;
import java.io.OutputStream;
import org.trophic.api.view.Sheet;

/** A result format that holds a drawing. It is registered as a {@link ResultFormat}. */
public interface FigureFormat extends ResultFormat {
  /**
   * Writes a sheet at the size, resolution and style of the settings, and leaves the stream open.
   */
  void write(Sheet sheet, ExportSettings settings, OutputStream out) throws IOException;
}
