package org.trophic.formats.report.html;

import static org.trophic.formats.report.html.Html.tag;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BiFunction;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import org.trophic.text.DrawableLatex;

/** Mathematics as pictures, which look the same in every browser and need no fonts. */
public final class Typeset {
  private static final int SHARPNESS = 3;
  private static final float SIZE = 18;
  private static final int LONGEST_FORMULA = 20_000;
  private static final int WIDEST = 2500 * SHARPNESS;
  private static final long MOST_PIXELS = 20_000_000;

  private Typeset() {}

  /** Returns a formula, or its plain text if it is too large to typeset. */
  public static Html formula(String latex, String plainText) {
    return typeset(
            latex,
            TeXConstants.STYLE_DISPLAY,
            plainText,
            (image, _) -> tag("div").styled("formula").of(image))
        .orElseGet(() -> tag("pre").of(plainText));
  }

  /** Returns a formula that stands on the baseline of a sentence. */
  static Html inline(String latex) {
    return typeset(
            latex,
            TeXConstants.STYLE_TEXT,
            latex,
            (image, depth) ->
                tag("span")
                    .styled("inline")
                    .with("style", "vertical-align: -" + depth + "px")
                    .of(image))
        .orElseGet(() -> tag("code").of(latex));
  }

  /** Typesets a picture, and wraps it given how far it reaches below the baseline. */
  private static Optional<Html> typeset(
      String latex, int style, String description, BiFunction<Html, Integer, Html> wrapped) {
    if (latex.length() > LONGEST_FORMULA) {
      return Optional.empty();
    }
    // JLaTeXMath keeps its state in static fields.
    synchronized (Typeset.class) {
      try {
        TeXIcon icon =
            new TeXFormula(DrawableLatex.of(latex)).createTeXIcon(style, SIZE * SHARPNESS);
        icon.setInsets(
            new Insets(SHARPNESS, SHARPNESS, SHARPNESS, SHARPNESS),
            style == TeXConstants.STYLE_TEXT);
        if (icon.getIconWidth() > WIDEST
            || (long) icon.getIconWidth() * icon.getIconHeight() > MOST_PIXELS) {
          return Optional.empty();
        }
        return Optional.of(
            wrapped.apply(
                Blocks.image(png(icon), 1.0 / SHARPNESS, description),
                Math.round((float) icon.getIconDepth() / SHARPNESS)));
      } catch (JMathTeXException | IOException _) {
        return Optional.empty();
      }
    }
  }

  private static byte[] png(TeXIcon icon) throws IOException {
    var image =
        new BufferedImage(icon.getIconWidth(), icon.getIconHeight(), BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    icon.setForeground(Color.BLACK);
    icon.paintIcon(null, graphics, 0, 0);
    graphics.dispose();
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }
}
