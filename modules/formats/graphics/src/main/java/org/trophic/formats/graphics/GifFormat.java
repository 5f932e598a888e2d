package org.trophic.formats.graphics;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.result.Figure;
import org.trophic.figures.Figures;
import org.trophic.space.FieldFigures;

/**
 * A result's snapshots as an animated GIF. The work is in {@link GifWriter}, so that looking up
 * this service does not load AWT.
 */
@ServiceProvider(service = ResultFormat.class, position = 900)
public final class GifFormat implements ResultFormat {
  /** An animation is for a screen, so the resolution for print is not its default. */
  private static final int SCREEN_DPI = 130;

  @Override
  public String ending() {
    return "gif";
  }

  @Override
  public String title() {
    return "Animated GIF";
  }

  @Override
  public void write(ResultDocument document, ExportSettings settings, OutputStream out)
      throws IOException {
    List<Figure> frames =
        document.result().figures().stream()
            .filter(figure -> figure.name().startsWith(FieldFigures.SNAPSHOT))
            .map(figure -> Figures.adjust(figure, settings).withHeading(figure.title()))
            .toList();
    if (frames.isEmpty()) {
      throw new InputException(
          "A GIF shows the snapshots of one run of pattern, and this result has none. For a figure, write a PNG.");
    }
    GifWriter.write(
        frames,
        settings.dpi() == ExportSettings.defaults().dpi() ? settings.withDpi(SCREEN_DPI) : settings,
        out);
  }
}
