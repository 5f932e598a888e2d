package org.trophic.views.canvas;

/**
 * Accumulates the fraction of each pixel that segments cover, in the manner of Wu's smooth lines.
 */
final class LineRaster {
  private final int width;
  private final int height;
  private final double thickness;
  private final char[] cover;

  LineRaster(int width, int height, double thickness) {
    this.width = width;
    this.height = height;
    this.thickness = thickness;
    this.cover = new char[width * height];
  }

  void segment(double x0, double y0, double x1, double y1) {
    double dx = Math.abs(x1 - x0);
    double dy = Math.abs(y1 - y0);
    if (dx + dy == 0) {
      sweep(x0 - thickness / 2, y0, x0 + thickness / 2, y0, true);
    } else if (dx >= dy) {
      sweep(Math.min(x0, x1), x0 < x1 ? y0 : y1, Math.max(x0, x1), x0 < x1 ? y1 : y0, true);
    } else {
      sweep(Math.min(y0, y1), y0 < y1 ? x0 : x1, Math.max(y0, y1), y0 < y1 ? x1 : x0, false);
    }
  }

  /** Steps along the longer direction, and fills a short run of pixels across it at each step. */
  private void sweep(double from, double fromAcross, double to, double toAcross, boolean level) {
    int steps = level ? width : height;
    int breadth = level ? height : width;
    int stride = level ? 1 : width;
    int strideAcross = level ? width : 1;
    double derivative = (toAcross - fromAcross) / (to - from);
    double half = thickness / 2 * Math.sqrt(1 + derivative * derivative);
    int last = Math.min(steps - 1, (int) Math.floor(to));
    for (int step = Math.max(0, (int) from); step <= last; step++) {
      double start = step < from ? from : step;
      double end = step + 1 > to ? to : step + 1;
      double middle = fromAcross + derivative * ((start + end) / 2 - from);
      double weight = 255 * (end - start);
      double low = middle < half ? 0 : middle - half;
      double high = middle + half > breadth ? breadth : middle + half;
      for (int across = (int) low; low < high; low = ++across) {
        int at = step * stride + across * strideAcross;
        double fraction = (across + 1 > high ? high : across + 1) - low;
        cover[at] = (char) Math.min(255, cover[at] + (int) (weight * fraction + 0.5));
      }
    }
  }

  void paint(int[] argb, int rgb) {
    for (int i = 0; i < cover.length; i++) {
      argb[i] = cover[i] << 24 | (rgb & 0xFFFFFF);
    }
  }
}
