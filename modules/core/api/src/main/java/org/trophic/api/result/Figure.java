package org.trophic.api.result;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A plot, described without a toolkit. It is immutable. */
public final class Figure {
  private final String name;
  private final String title;
  private final List<Axis> axes;
  private final List<Layer> layers;

  /**
   * Makes a figure in two or three dimensions.
   *
   * @param name the word that follows {@code --figure}, unique within its result
   * @param title a few words, for tabs and captions
   * @param axes the horizontal and the vertical axis, and a third in three dimensions
   * @param layers the layers in the order of drawing, so the last is on top
   */
  public Figure(String name, String title, List<Axis> axes, List<Layer> layers) {
    if (axes.size() < 2 || axes.size() > 3) {
      throw new IllegalArgumentException("A figure has two or three axes");
    }
    this.name = name;
    this.title = title;
    this.axes = List.copyOf(axes);
    this.layers = List.copyOf(layers);
  }

  /** Returns a plane figure. */
  public static Figure of(String name, String title, Axis x, Axis y, List<Layer> layers) {
    return new Figure(name, title, List.of(x, y), layers);
  }

  /** Returns this figure with these layers in place of its own. */
  public Figure withLayers(List<Layer> drawn) {
    return new Figure(name, title, axes, drawn);
  }

  /** Returns the horizontal axis. */
  public Axis x() {
    return axes.get(0);
  }

  /** Returns the vertical axis. */
  public Axis y() {
    return axes.get(1);
  }

  /** Returns the word that follows {@code --figure}, unique within its result. */
  public String name() {
    return name;
  }

  /** Returns a few words, for tabs and captions. */
  public String title() {
    return title;
  }

  /** Returns the horizontal and the vertical axis, and a third in three dimensions. */
  public List<Axis> axes() {
    return axes;
  }

  /** Returns the layers in the order of drawing, so the last is on top. */
  public List<Layer> layers() {
    return layers;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Figure that
        && name.equals(that.name)
        && title.equals(that.title)
        && axes.equals(that.axes)
        && layers.equals(that.layers);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, title, axes, layers);
  }
}
