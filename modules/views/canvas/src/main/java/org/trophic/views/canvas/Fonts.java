package org.trophic.views.canvas;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.trophic.libraries.fonts.Typeface;

/** The bundled fonts, each loaded when first used. */
final class Fonts {
  private static final Map<Typeface, Font> LOADED = new ConcurrentHashMap<>();

  private Fonts() {}

  /** Returns a font for a text: the system's, if the bundled one lacks one of its characters. */
  static Font of(Typeface face, String text) {
    Font bundled = LOADED.computeIfAbsent(face, Fonts::load);
    return bundled.canDisplayUpTo(text) < 0 ? bundled : new Font(Font.SANS_SERIF, style(face), 1);
  }

  private static Font load(Typeface face) {
    try {
      try {
        return create(face);
      } catch (IOException noSystemFonts) {
        declareNoSystemFonts();
        return create(face);
      }
    } catch (IOException | FontFormatException failure) {
      throw new IllegalStateException(
          "Java cannot load fonts. It needs FreeType and a temporary folder that it can write",
          failure);
    }
  }

  private static Font create(Typeface face) throws IOException, FontFormatException {
    return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(face.bytes()))
        .deriveFont(style(face));
  }

  /** On a server with no font at all, Java loads none until it is given an empty configuration. */
  private static void declareNoSystemFonts() throws IOException {
    Path configuration = Files.createTempFile("trophic-fonts", ".properties");
    configuration.toFile().deleteOnExit();
    Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
    System.setProperty("sun.awt.fontconfig", configuration.toString());
  }

  private static int style(Typeface face) {
    return switch (face) {
      case REGULAR -> Font.PLAIN;
      case ITALIC -> Font.ITALIC;
      case BOLD -> Font.BOLD;
    };
  }
}
