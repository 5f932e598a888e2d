package org.trophic.formats.graphics;

import java.io.IOException;
import java.io.OutputStream;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.FigureFormat;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.view.Sheet;
import org.trophic.figures.Figures;

/** A format that draws the figure of a result that the settings choose. */
interface DrawingFormat extends FigureFormat {
  @Override
  default void write(ResultDocument document, ExportSettings settings, OutputStream out)
      throws IOException {
    write(Sheet.of(Figures.choose(document.result(), settings)), settings, out);
  }
}
