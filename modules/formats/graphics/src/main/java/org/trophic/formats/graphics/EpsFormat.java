package org.trophic.formats.graphics;

import java.io.IOException;
import java.io.OutputStream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.view.Sheet;

/**
 * Figures as EPS. The work is in {@link EpsWriter}, so that looking up this service does not load
 * AWT.
 */
@ServiceProvider(service = ResultFormat.class, position = 320)
public final class EpsFormat implements DrawingFormat {
  @Override
  public String ending() {
    return "eps";
  }

  @Override
  public String title() {
    return "EPS drawing";
  }

  @Override
  public void write(Sheet sheet, ExportSettings settings, OutputStream out) throws IOException {
    EpsWriter.write(PaperPage.of(sheet, settings), out);
  }
}
