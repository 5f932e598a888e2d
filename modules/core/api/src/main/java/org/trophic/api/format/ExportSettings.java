package org.trophic.api.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.model.Range;
import org.trophic.api.view.Style;

/**
 * Which part of a result is written, and how. It is immutable. An axis is given by its name, or by
 * its place: "1", "2" or "3".
 */
public final class ExportSettings {
  /**
   * The size of a drawing.
   *
   * @param width in millimetres
   * @param height in millimetres
   */
  public record Size(double width, double height) {}

  // Only ever changed on a fresh copy, before that is handed out.
  private static final class Values {
    Optional<String> table = Optional.empty();
    Optional<String> figure = Optional.empty();
    List<String> axes = List.of();
    Map<String, Range> limits = Map.of();
    List<String> logarithmic = List.of();
    Optional<Size> size = Optional.empty();
    int dpi = 300;
    Style style = Style.plain().withFontSize(8);
  }

  private final Values values;

  private ExportSettings(Values values) {
    this.values = values;
  }

  /** Returns the main table or figure, in colour at 300 dpi with text of 8 points. */
  public static ExportSettings defaults() {
    return new ExportSettings(new Values());
  }

  private Values copy() {
    var copy = new Values();
    copy.table = values.table;
    copy.figure = values.figure;
    copy.axes = values.axes;
    copy.limits = values.limits;
    copy.logarithmic = values.logarithmic;
    copy.size = values.size;
    copy.dpi = values.dpi;
    copy.style = values.style;
    return copy;
  }

  /** Chooses a table by its name. */
  public ExportSettings withTable(String name) {
    Values copy = copy();
    copy.table = Optional.of(name);
    return new ExportSettings(copy);
  }

  /** Chooses a figure by its name. */
  public ExportSettings withFigure(String name) {
    Values copy = copy();
    copy.figure = Optional.of(name);
    return new ExportSettings(copy);
  }

  /** Chooses the figure with these axes, or else one made from these columns of a table. */
  public ExportSettings withAxes(List<String> names) {
    Values copy = copy();
    copy.axes = List.copyOf(names);
    return new ExportSettings(copy);
  }

  /** Fixes the ends of an axis. */
  public ExportSettings withLimits(String axis, Range range) {
    Values copy = copy();
    var limits = new LinkedHashMap<>(values.limits);
    limits.put(axis, range);
    copy.limits = Collections.unmodifiableMap(limits);
    return new ExportSettings(copy);
  }

  /** Makes these axes logarithmic. */
  public ExportSettings withLogarithmic(List<String> axes) {
    Values copy = copy();
    copy.logarithmic = List.copyOf(axes);
    return new ExportSettings(copy);
  }

  /** Sets the size of the drawing. */
  public ExportSettings withSize(Size size) {
    Values copy = copy();
    copy.size = Optional.of(size);
    return new ExportSettings(copy);
  }

  /** Sets the resolution of an image, and of the dense layers in a vector file. */
  public ExportSettings withDpi(int dpi) {
    Values copy = copy();
    copy.dpi = dpi;
    return new ExportSettings(copy);
  }

  /** Sets the style, whose font size is in points. */
  public ExportSettings withStyle(Style style) {
    Values copy = copy();
    copy.style = style;
    return new ExportSettings(copy);
  }

  /** Returns the table's name, unless the main one is meant. */
  public Optional<String> table() {
    return values.table;
  }

  /** Returns the figure's name, if one was chosen. */
  public Optional<String> figure() {
    return values.figure;
  }

  /** Returns the names of the axes: none if they were not chosen. */
  public List<String> axes() {
    return values.axes;
  }

  /** Returns the ends that were fixed, by axis. */
  public Map<String, Range> limits() {
    return values.limits;
  }

  /** Returns the axes that are made logarithmic. */
  public List<String> logarithmic() {
    return values.logarithmic;
  }

  /** Returns the size, unless it follows the number of panels. */
  public Optional<Size> size() {
    return values.size;
  }

  /** Returns the resolution, in dots per inch. */
  public int dpi() {
    return values.dpi;
  }

  /** Returns the style. */
  public Style style() {
    return values.style;
  }
}
