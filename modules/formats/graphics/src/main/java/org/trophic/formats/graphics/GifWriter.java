package org.trophic.formats.graphics;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.result.Figure;
import org.trophic.api.view.Sheet;

/** Writes figures as the frames of an animation that repeats. */
final class GifWriter {
  /** In hundredths of a second: the whole animation, and the pause on its last frame. */
  private static final int DURATION = 500;

  private static final int LAST_FRAME = 150;

  private GifWriter() {}

  static void write(List<Figure> frames, ExportSettings settings, OutputStream out)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int k = 0; k < frames.size(); k++) {
        BufferedImage image = PaperPage.of(Sheet.of(frames.get(k)), settings).image();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        String format = metadata.getNativeMetadataFormatName();
        var root = new IIOMetadataNode(format);
        root.appendChild(
            control(k + 1 == frames.size() ? LAST_FRAME : Math.max(4, DURATION / frames.size())));
        if (k == 0) {
          root.appendChild(endlessLoop());
        }
        // With no table of colours in its metadata, each frame gets one that fits it.
        metadata.setFromTree(format, root);
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadataNode control(int delay) {
    var control = new IIOMetadataNode("GraphicControlExtension");
    Map.of(
            "disposalMethod",
            "none",
            "userInputFlag",
            "FALSE",
            "transparentColorFlag",
            "FALSE",
            "transparentColorIndex",
            "0",
            "delayTime",
            Integer.toString(delay))
        .forEach(control::setAttribute);
    return control;
  }

  private static IIOMetadataNode endlessLoop() {
    var loop = new IIOMetadataNode("ApplicationExtension");
    loop.setAttribute("applicationID", "NETSCAPE");
    loop.setAttribute("authenticationCode", "2.0");
    loop.setUserObject(new byte[] {1, 0, 0});
    var extensions = new IIOMetadataNode("ApplicationExtensions");
    extensions.appendChild(loop);
    return extensions;
  }
}
