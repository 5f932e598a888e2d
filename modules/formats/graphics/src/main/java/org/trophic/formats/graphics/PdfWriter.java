package org.trophic.formats.graphics;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import org.trophic.libraries.fonts.Typeface;

/** Writes a page as a PDF of its true size, with the glyphs that it uses embedded. */
final class PdfWriter {
  private PdfWriter() {}

  static void write(PaperPage page, OutputStream out) throws IOException {
    float point = (float) (PaperPage.POINTS_PER_INCH / page.dpi());
    var across = (float) page.dotsAcross();
    var down = (float) page.dotsDown();
    try (var document = new PDDocument();
        var fonts = new EmbeddedFonts(document)) {
      var g = new PdfBoxGraphics2D(document, new PDRectangle(across, down));
      g.setFontTextDrawer(fonts);
      page.draw(g);
      g.dispose();
      var sheet = new PDPage(new PDRectangle(across * point, down * point));
      document.addPage(sheet);
      try (var content = new PDPageContentStream(document, sheet)) {
        content.transform(Matrix.getScaleInstance(point, point));
        content.drawForm(g.getXFormObject());
      }
      document.getDocumentInformation().setTitle(page.title());
      document.getDocumentInformation().setCreator("Trophic");
      // The id is otherwise taken from the clock, and the same figure would give another file.
      document.setDocumentId(0L);
      // Object streams are PDF 1.5, which older TeX installations refuse to include.
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  /** Text in any other font than the bundled one is drawn as outlines. */
  private static final class EmbeddedFonts extends PdfBoxGraphics2DFontTextDrawer {
    private final PDDocument document;
    private final Map<Typeface, PDFont> loaded = new EnumMap<>(Typeface.class);

    EmbeddedFonts(PDDocument document) {
      this.document = document;
    }

    @Override
    protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv env) throws IOException {
      if (!PaperPage.isBundled(font)) {
        return null;
      }
      Typeface face = PaperPage.faceOf(font);
      if (!loaded.containsKey(face)) {
        loaded.put(face, PDType0Font.load(document, new ByteArrayInputStream(face.bytes())));
      }
      return loaded.get(face);
    }
  }
}
