package org.trophic.formats.graphics;

import java.io.IOException;
import java.io.OutputStream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.view.Sheet;

/**
 * Figures as SVG. The work is in {@link SvgWriter}, so that looking up this service does not load
 * AWT.
 */
@ServiceProvider(service = ResultFormat.class, position = 200)
public final class SvgFormat implements DrawingFormat {
  @Override
  public String ending() {
    return "svg";
  }

  @Override
  public String title() {
    return "SVG drawing";
  }

  @Override
  public void write(Sheet sheet, ExportSettings settings, OutputStream out) throws IOException {
    SvgWriter.write(PaperPage.of(sheet, settings), out);
  }
}
