package org.trophic.formats.graphics;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.trophic.api.InputException;

/** Writes a page as an image that records its resolution. */
final class PngWriter {
  private static final long MOST_PIXELS = 50_000_000;

  private PngWriter() {}

  static void write(PaperPage page, OutputStream out) throws IOException {
    long width = Math.round(page.dotsAcross());
    long height = Math.round(page.dotsDown());
    if (width * height > MOST_PIXELS) {
      throw new InputException(
          "An image of "
              + width
              + " by "
              + height
              + " pixels exceeds the limit of 50 million. Lower --dpi or --size, or write a PDF");
    }
    var image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    try {
      page.draw(g);
    } finally {
      g.dispose();
    }
    encode(image, page.dpi(), out);
  }

  static void encode(RenderedImage image, int dpi, OutputStream out) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      String perMetre = Long.toString(Math.round(1000 * dpi / PaperPage.MM_PER_INCH));
      var physical = new IIOMetadataNode("pHYs");
      physical.setAttribute("pixelsPerUnitXAxis", perMetre);
      physical.setAttribute("pixelsPerUnitYAxis", perMetre);
      physical.setAttribute("unitSpecifier", "meter");
      var root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      root.appendChild(physical);
      metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }
}
