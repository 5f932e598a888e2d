package org.trophic.views.plane;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophic.views.canvas.AxisScale;

/**
 * Shades an orbit diagram, where x is a parameter with many points at each value.
 *
 * <p>Each value owns the strip that reaches halfway to its neighbours, and a pixel takes from a
 * strip as much as it overlaps it. So there is no moiré pattern, whatever the numbers of values and
 * pixels.
 *
 * <p>Each strip is scaled by the number of points that a typical point has close around it. A
 * branch of any period is then a full line, and a chaotic band of any width a middle tone in which
 * its ridges show.
 */
final class SweepDensity {
  private static final double WIDEST_IN_PENS = 8;
  private static final double[] LOGARITHMS =
      IntStream.range(0, 1024).mapToDouble(StrictMath::log).toArray();

  private final int width;
  private final int height;
  private final double pen;
  private final float[] ink;
  private final float[] strip;
  private final int[] counts;

  SweepDensity(int width, int height, double pen) {
    this.width = width;
    this.height = height;
    this.pen = pen;
    this.ink = new float[width * height];
    this.strip = new float[height];
    this.counts = new int[height + 1];
  }

  /** Returns the intensity of each pixel, row by row, where 1 is full. */
  float[] shade(double[] xs, double[] ys, AxisScale columns, AxisScale rows) {
    double[] centres = centres(xs, columns);
    // A counting sort of the visible points by strip.
    var stripOf = new int[xs.length];
    var starts = new int[centres.length + 2];
    int current = -1;
    for (int i = 0; i < xs.length; i++) {
      if (i == 0 || xs[i] != xs[i - 1]) {
        current = nearest(centres, columns.position(xs[i]));
      }
      stripOf[i] = rows.range().contains(ys[i]) ? current : -1;
      if (stripOf[i] >= 0) {
        starts[current + 2]++;
      }
    }
    for (int s = 1; s < starts.length; s++) {
      starts[s] += starts[s - 1];
    }
    var sorted = new float[starts[starts.length - 1]];
    for (int i = 0; i < xs.length; i++) {
      if (stripOf[i] >= 0) {
        sorted[starts[stripOf[i] + 1]++] = (float) rows.position(ys[i]);
      }
    }
    for (int s = 0; s < centres.length; s++) {
      if (starts[s] < starts[s + 1]) {
        fillStrip(sorted, starts[s], starts[s + 1]);
        spread(centres[s] - reach(centres, s, -1), centres[s] + reach(centres, s, 1));
      }
    }
    return ink;
  }

  /** Returns the positions of the distinct values, or of the pixels if those are far fewer. */
  private double[] centres(double[] xs, AxisScale columns) {
    int slots = 64;
    var taken = new double[slots * (width + 2)];
    Arrays.fill(taken, Double.NaN);
    for (int i = 0; i < xs.length; i++) {
      if (i == 0 || xs[i] != xs[i - 1]) {
        double x = columns.position(xs[i]);
        if (x >= -1 && x < width + 1) {
          taken[(int) ((x + 1) * slots)] = x;
        }
      }
    }
    var found = new double[taken.length];
    int count = 0;
    for (double x : taken) {
      if (!Double.isNaN(x)) {
        found[count++] = x;
      }
    }
    double[] distinct = Arrays.copyOf(found, count);
    return count <= 4 * width
        ? distinct
        : Arrays.stream(distinct).map(x -> Math.floor(x) + 0.5).distinct().toArray();
  }

  private int nearest(double[] centres, double x) {
    if (!(x >= -1 && x < width + 1)) {
      return -1;
    }
    int found = Arrays.binarySearch(centres, x);
    int above = found >= 0 ? found : Math.min(-found - 1, centres.length - 1);
    return above > 0 && x - centres[above - 1] < centres[above] - x ? above - 1 : above;
  }

  /** Returns how far a strip reaches to one side. It leaves the gap where values have no points. */
  private double reach(double[] centres, int s, int side) {
    double gap = gap(centres, s, side);
    double usual = Math.min(gap(centres, s, -side), gap(centres, s + side, side));
    double own = gap > 1.5 * usual ? Math.max(usual, 1) : gap;
    return own > WIDEST_IN_PENS * pen ? pen : Math.min(own, gap) / 2;
  }

  private static double gap(double[] centres, int s, int side) {
    boolean within = Math.min(s, s + side) >= 0 && Math.max(s, s + side) < centres.length;
    return within ? Math.abs(centres[s + side] - centres[s]) : Double.POSITIVE_INFINITY;
  }

  private void fillStrip(float[] ys, int from, int to) {
    Arrays.fill(counts, 0);
    for (int i = from; i < to; i++) {
      double y = Math.clamp(ys[i], pen / 2, Math.max(pen / 2, height - pen / 2));
      counts[row(y) + 1]++;
      for (int row = row(y - pen / 2); row <= row(y + pen / 2); row++) {
        strip[row] += (float) Density.overlap(row, y - pen / 2, y + pen / 2);
      }
    }
    for (int row = 0; row < height; row++) {
      counts[row + 1] += counts[row];
    }
    // The geometric mean of the neighbours, since one sharp ridge would dominate the plain mean.
    int radius = (int) Math.ceil(pen);
    double logarithm = 0;
    for (int row = 0; row < height; row++) {
      int here = counts[row + 1] - counts[row];
      if (here > 0) {
        int near = counts[Math.min(height, row + radius + 1)] - counts[Math.max(0, row - radius)];
        logarithm += here * (near < LOGARITHMS.length ? LOGARITHMS[near] : StrictMath.log(near));
      }
    }
    float weight = (float) (1.2 / StrictMath.exp(logarithm / (to - from)));
    for (int row = 0; row < height; row++) {
      strip[row] *= weight;
    }
  }

  private int row(double y) {
    return Math.max(0, Math.min(height - 1, (int) y));
  }

  private void spread(double from, double to) {
    for (int x = Math.max(0, (int) from); x < width && x < to; x++) {
      float fraction = (float) Density.overlap(x, from, to);
      for (int row = 0; row < height; row++) {
        float value = strip[row];
        if (value > 0) {
          ink[row * width + x] += fraction * (value < 1.2f ? value : 1.2f);
        }
      }
    }
    Arrays.fill(strip, 0);
  }
}
