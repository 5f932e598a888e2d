package org.trophic.formats.graphics;

import java.io.IOException;
import java.io.OutputStream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.view.Sheet;

/**
 * Figures as PNG. The work is in {@link PngWriter}, so that looking up this service does not load
 * AWT.
 */
@ServiceProvider(service = ResultFormat.class, position = 100)
public final class PngFormat implements DrawingFormat {
  @Override
  public String ending() {
    return "png";
  }

  @Override
  public String title() {
    return "PNG image";
  }

  @Override
  public void write(Sheet sheet, ExportSettings settings, OutputStream out) throws IOException {
    PngWriter.write(PaperPage.of(sheet, settings), out);
  }
}
