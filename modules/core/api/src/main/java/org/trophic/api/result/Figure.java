package org.trophic.api.result;

import java.util.List;

/**
 * A plot, described without a toolkit.
 *
 * @param name the word that follows {@code --figure}, unique within its result
 * @param title a few words, for tabs and captions
 * @param axes the horizontal and the vertical one, and a third for a figure in three dimensions
 * @param layers drawn in order, so the last is on top
 */
public record Figure(String name, String title, List<Axis> axes, List<Layer> layers) {
  /** Copies the lists. */
  public Figure {
    if (axes.size() < 2 || axes.size() > 3) {
      throw new IllegalArgumentException("A figure has two or three axes");
    }
    axes = List.copyOf(axes);
    layers = List.copyOf(layers);
  }

  /** Returns a plane figure. */
  public static Figure of(String name, String title, Axis x, Axis y, List<Layer> layers) {
    return new Figure(name, title, List.of(x, y), layers);
  }

  /** Returns the horizontal axis. */
  public Axis x() {
    return axes.get(0);
  }

  /** Returns the vertical axis. */
  public Axis y() {
    return axes.get(1);
  }
}
