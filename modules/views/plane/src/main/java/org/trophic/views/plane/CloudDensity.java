package org.trophic.views.plane;

import java.util.Arrays;
import org.trophic.views.canvas.AxisScale;

/**
 * Shades a cloud in the plane. A lone point stays visible, the densest places have full intensity,
 * and in between the intensity grows with the count. A cloud that sits in a few places, as a cycle
 * does, gets larger dots.
 */
final class CloudDensity {
  private static final int FEW_PLACES = 200;
  private static final float LONE = 0.25f;

  private final int width;
  private final int height;
  private final double pen;
  private final float[] ink;

  CloudDensity(int width, int height, double pen) {
    this.width = width;
    this.height = height;
    this.pen = pen;
    this.ink = new float[width * height];
  }

  /** Returns the intensity of each pixel, row by row, where 1 is full. */
  float[] shade(double[] xs, double[] ys, AxisScale columns, AxisScale rows) {
    for (int i = 0; i < xs.length; i++) {
      if (columns.range().contains(xs[i]) && rows.range().contains(ys[i])) {
        add(columns.position(xs[i]), rows.position(ys[i]));
      }
    }
    int inked = 0;
    for (float value : ink) {
      inked += value > 0 ? 1 : 0;
    }
    if (inked < FEW_PLACES * (pen + 1) * (pen + 1)) {
      return dots();
    }
    float crowded = crowded(inked);
    for (int i = 0; i < ink.length; i++) {
      float count = ink[i];
      if (count > 0) {
        ink[i] = LONE * (count < 1 ? count : 1) + (1 - LONE) * count / crowded;
      }
    }
    return ink;
  }

  private void add(double x, double y) {
    double half = pen / 2;
    for (int row = Math.max(0, (int) (y - half)); row < height && row < y + half; row++) {
      double tall = Density.overlap(row, y - half, y + half);
      for (int at = Math.max(0, (int) (x - half)); at < width && at < x + half; at++) {
        ink[row * width + at] += (float) (tall * Density.overlap(at, x - half, x + half));
      }
    }
  }

  /** Returns the count that one non-empty pixel in ten exceeds. */
  private float crowded(int inked) {
    int stride = 1 + inked / 2000;
    var sample = new float[Math.ceilDiv(inked, stride)];
    int seen = 0;
    for (float value : ink) {
      if (value > 0) {
        sample[seen++ / stride] = value;
      }
    }
    Arrays.sort(sample);
    return Math.max(1, sample[sample.length * 9 / 10]);
  }

  private float[] dots() {
    var dots = new float[ink.length];
    double radius = 1.3 * pen;
    int reach = (int) Math.ceil(radius);
    for (int i = 0; i < ink.length; i++) {
      if (ink[i] > 0) {
        int x = i % width;
        int y = i / width;
        for (int v = Math.max(0, y - reach); v <= Math.min(height - 1, y + reach); v++) {
          for (int u = Math.max(0, x - reach); u <= Math.min(width - 1, x + reach); u++) {
            double inside = radius + 0.5 - Math.sqrt((u - x) * (u - x) + (v - y) * (v - y));
            dots[v * width + u] = Math.max(dots[v * width + u], (float) inside);
          }
        }
      }
    }
    return dots;
  }
}
