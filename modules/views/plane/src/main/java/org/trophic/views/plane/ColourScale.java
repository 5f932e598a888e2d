package org.trophic.views.plane;

import java.awt.Color;
import java.util.Arrays;
import org.trophic.api.model.Range;
import org.trophic.views.canvas.FigureTheme;

/**
 * Colours for the values of a raster. Values of both signs get blues below zero and reds above,
 * each side stretched over its own values; in grey they get light and dark, with a step at zero.
 * Others get viridis. A long tail, such as exponents on their way to minus infinity, is cut off.
 */
final class ColourScale {
  private static final int HALF = 256;
  private static final int SAMPLES = 2003;
  private static final int[] VIRIDIS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };
  private static final int[] BLUES = {0x053061, 0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7};
  private static final int[] REDS = {0xF7F7F7, 0xF9C4A9, 0xE98A6C, 0xCF4F43, 0xA8152A, 0x67001F};

  final Range range;
  final boolean cutBelow;
  final boolean cutAbove;
  final boolean whole;
  private final int[] colours = new int[2 * HALF];
  private final int undefined;
  private final double middle;
  private final double derivativeBelow;
  private final double derivativeAbove;

  ColourScale(double[] values, FigureTheme theme) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (value < least && value > -1e300) {
        least = value;
      }
      if (value > most && value < 1e300) {
        most = value;
      }
    }
    double[] sample = sample(values);
    double from = least <= most ? least : 0;
    double to = least <= most ? most : 0;
    if (sample.length > 100) {
      double low = sample[sample.length / 100];
      double high = sample[sample.length - 1 - sample.length / 100];
      // Clipping the tail never hides a sign, which is what matters most in a chart of exponents.
      from = low < high && low - from > (high - low) / 2 && low * from > 0 ? low : from;
      to = low < high && to - high > (high - low) / 2 && high * to > 0 ? high : to;
    }
    cutBelow = from > least;
    cutAbove = to < most;
    whole = Arrays.stream(sample).allMatch(value -> value == Math.rint(value));
    double size = Math.max(Math.abs(from), Math.abs(to));
    double spare = to - from > 1e-14 * size + 1e-300 ? 0 : size < 1e-290 ? 1 : size / 10;
    range = new Range(from - spare, to + spare);
    undefined = theme.style().isGrey() ? 0xFFFFFFFF : 0xFFB4B4B4;
    boolean diverging = from < 0 && to > 0;
    middle = diverging ? 0 : range.at(0.5);
    derivativeBelow = HALF / (middle - range.from());
    derivativeAbove = HALF / (range.to() - middle);
    for (int i = 0; i < colours.length; i++) {
      colours[i] = colour(theme.style().isGrey(), diverging, i / (colours.length - 1.0));
    }
  }

  /** Returns a value's colour. An undefined one gets a grey or a white that no value has. */
  int argb(double value) {
    if (Double.isNaN(value)) {
      return undefined;
    }
    double change = value - middle;
    int place = (int) (HALF + change * (change < 0 ? derivativeBelow : derivativeAbove));
    return colours[Math.max(0, Math.min(2 * HALF - 1, place))];
  }

  /** Steps of the golden ratio spread over the grid, whatever its width. */
  private static double[] sample(double[] values) {
    var sample = new double[Math.min(values.length, SAMPLES)];
    for (int i = 0; i < sample.length; i++) {
      double fraction = i * 0.6180339887498949;
      int spread = (int) ((fraction - Math.floor(fraction)) * values.length);
      sample[i] = values[values.length <= SAMPLES ? i : spread];
    }
    return Arrays.stream(sample).filter(value -> Math.abs(value) < 1e300).sorted().toArray();
  }

  private static int colour(boolean grey, boolean diverging, double fraction) {
    if (!diverging) {
      return along(grey ? new int[] {0xE4E4E4, 0x101010} : VIRIDIS, fraction);
    }
    return fraction < 0.5
        ? along(grey ? new int[] {0xE8E8E8, 0xA8A8A8} : BLUES, 2 * fraction)
        : along(grey ? new int[] {0x646464, 0x000000} : REDS, 2 * fraction - 1);
  }

  private static int along(int[] stops, double fraction) {
    double place = fraction * (stops.length - 1);
    int first = Math.min((int) place, stops.length - 2);
    return FigureTheme.mix(new Color(stops[first]), new Color(stops[first + 1]), place - first)
        .getRGB();
  }
}
