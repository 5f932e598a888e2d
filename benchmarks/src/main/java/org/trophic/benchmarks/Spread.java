package org.trophic.benchmarks;

import static org.trophic.benchmarks.Markdown.number;

import java.util.stream.DoubleStream;

/** The median and range of a measurement over the repetitions. */
public record Spread(double median, double least, double most) {
  public static Spread of(DoubleStream figures) {
    double[] sorted = figures.sorted().toArray();
    int last = sorted.length - 1;
    return new Spread((sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[0], sorted[last]);
  }

  /** Returns the median, and the range in brackets. */
  public String text() {
    return number(median) + " (" + number(least) + " to " + number(most) + ")";
  }
}
