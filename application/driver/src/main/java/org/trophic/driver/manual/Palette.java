package org.trophic.driver.manual;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.TreeMap;

/** Cuts a screenshot down to 256 colours, which makes its file a third of the size. */
final class Palette {
  private static final int SIZE = 256;

  private Palette() {}

  /** Each new colour is the one that is worst served so far, weighted a little by its pixels. */
  static BufferedImage reduced(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    var counts = new TreeMap<Integer, Integer>();
    Arrays.stream(pixels).forEach(pixel -> counts.merge(pixel, 1, Integer::sum));
    int[] colours = counts.keySet().stream().mapToInt(Integer::intValue).toArray();
    double[] weights = counts.values().stream().mapToDouble(Math::sqrt).toArray();
    var errors = new int[colours.length];
    var nearest = new int[colours.length];
    var palette = new int[SIZE];
    Arrays.fill(errors, 1 << 20);
    for (int entry = 0; entry < SIZE; entry++) {
      int worst = 0;
      for (int i = 0; i < colours.length; i++) {
        worst = errors[i] * weights[i] > errors[worst] * weights[worst] ? i : worst;
      }
      palette[entry] = colours[worst];
      for (int i = 0; i < colours.length; i++) {
        int error = distance(colours[i], palette[entry]);
        nearest[i] = error < errors[i] ? entry : nearest[i];
        errors[i] = Math.min(error, errors[i]);
      }
    }
    var model = new IndexColorModel(8, SIZE, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    var result =
        new BufferedImage(width, image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    Arrays.setAll(pixels, i -> nearest[Arrays.binarySearch(colours, pixels[i])]);
    result.getRaster().setPixels(0, 0, width, image.getHeight(), pixels);
    return result;
  }

  private static int distance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int gap = ((one >> shift) & 0xff) - ((other >> shift) & 0xff);
      sum += gap * gap;
    }
    return sum;
  }
}
