package org.trophic.formats.graphics;

import java.io.IOException;
import java.io.OutputStream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.view.Sheet;

/**
 * Figures as TIFF. The work is in {@link TiffWriter}, so that looking up this service does not load
 * AWT.
 */
@ServiceProvider(service = ResultFormat.class, position = 340)
public final class TiffFormat implements DrawingFormat {
  @Override
  public String ending() {
    return "tiff";
  }

  @Override
  public String title() {
    return "TIFF image";
  }

  @Override
  public void write(Sheet sheet, ExportSettings settings, OutputStream out) throws IOException {
    TiffWriter.write(PaperPage.of(sheet, settings), out);
  }
}
