package org.trophic.formats.graphics;

import java.io.IOException;
import java.io.OutputStream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.view.Sheet;

/**
 * Figures as PDF. The work is in {@link PdfWriter}, so that looking up this service does not load
 * AWT.
 */
@ServiceProvider(service = ResultFormat.class, position = 300)
public final class PdfFormat implements DrawingFormat {
  @Override
  public String ending() {
    return "pdf";
  }

  @Override
  public String title() {
    return "PDF drawing";
  }

  @Override
  public void write(Sheet sheet, ExportSettings settings, OutputStream out) throws IOException {
    PdfWriter.write(PaperPage.of(sheet, settings), out);
  }
}
