package org.trophic.formats.graphics;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.trophic.libraries.fonts.Typeface;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * Embeds the glyphs that an SVG uses. A program that ignores embedded fonts falls back on Arial or
 * Helvetica, whose widths are the same.
 */
final class SvgFonts {
  private static final String FAMILIES = "'" + Typeface.FAMILY + "', Arial, Helvetica, sans-serif";

  /** The font tables that a browser needs besides the outlines and their widths. */
  private static final List<String> TABLES =
      List.of("cvt ", "fpgm", "prep", "cmap", "name", "OS/2", "post");

  private SvgFonts() {}

  static void embed(Element root) throws IOException {
    var used = new EnumMap<Typeface, Set<Integer>>(Typeface.class);
    NodeList texts = root.getElementsByTagName("text");
    var elements = new Element[texts.getLength()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = (Element) texts.item(i);
    }
    for (Element text : elements) {
      text.setAttribute("font-family", FAMILIES);
      Typeface face =
          inherited(text, "font-weight").equals("bold")
              ? Typeface.BOLD
              : inherited(text, "font-style").equals("italic") ? Typeface.ITALIC : Typeface.REGULAR;
      text.getTextContent()
          .codePoints()
          .forEach(used.computeIfAbsent(face, _ -> new TreeSet<>())::add);
    }
    var css = new StringBuilder();
    for (var letters : used.entrySet()) {
      css.append("@font-face { font-family: '").append(Typeface.FAMILY).append("'; ");
      css.append(letters.getKey() == Typeface.BOLD ? "font-weight: bold; " : "");
      css.append(letters.getKey() == Typeface.ITALIC ? "font-style: italic; " : "");
      css.append("src: url(data:font/ttf;base64,");
      css.append(subset(letters.getKey(), letters.getValue())).append("); }\n");
    }
    Element style = root.getOwnerDocument().createElementNS(SvgWriter.NAMESPACE, "style");
    style.setAttribute("type", "text/css");
    style.setTextContent(css.toString());
    root.insertBefore(style, root.getFirstChild());
  }

  private static String inherited(Element start, String attribute) {
    for (Node node = start; node instanceof Element element; node = node.getParentNode()) {
      if (element.hasAttribute(attribute)) {
        return element.getAttribute(attribute);
      }
    }
    return "";
  }

  private static String subset(Typeface face, Set<Integer> letters) throws IOException {
    try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(face.bytes()))) {
      var subsetter = new TTFSubsetter(font, TABLES);
      subsetter.addAll(letters);
      var bytes = new ByteArrayOutputStream();
      subsetter.writeToStream(bytes);
      return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
  }
}
