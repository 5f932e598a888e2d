package org.trophic.api.view;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How figures look. It is immutable. */
public final class Style {
  private static final Style PLAIN = new Style(false, false, true, 12, 35, 22);

  private final boolean grey;
  private final boolean dark;
  private final boolean legend;
  private final double fontSize;
  private final double azimuth;
  private final double elevation;

  private Style(
      boolean grey,
      boolean dark,
      boolean legend,
      double fontSize,
      double azimuth,
      double elevation) {
    this.grey = grey;
    this.dark = dark;
    this.legend = legend;
    this.fontSize = fontSize;
    this.azimuth = azimuth;
    this.elevation = elevation;
  }

  /** Returns colour on white, with text of size 12. */
  public static Style plain() {
    return PLAIN;
  }

  /** Chooses between greys and colours. */
  public Style withGrey(boolean on) {
    return new Style(on, dark, legend, fontSize, azimuth, elevation);
  }

  /** Chooses between a dark and a white background. */
  public Style withDark(boolean on) {
    return new Style(grey, on, legend, fontSize, azimuth, elevation);
  }

  /** Shows or hides legends and colour bars. */
  public Style withLegend(boolean on) {
    return new Style(grey, dark, on, fontSize, azimuth, elevation);
  }

  /** Sets the size of text, in the units of the graphics. Lines, markers and gaps follow it. */
  public Style withFontSize(double size) {
    if (!(size > 0) || !Double.isFinite(size)) {
      throw new IllegalArgumentException("Not a font size: " + size);
    }
    return new Style(grey, dark, legend, size, azimuth, elevation);
  }

  /**
   * Sets where a figure in three dimensions is seen from, in degrees.
   *
   * @param around the angle of rotation about the third axis; at 0 the first axis runs to the right
   * @param above the elevation above the plane of the first two axes, held between -90 and 90
   */
  public Style seenFrom(double around, double above) {
    return new Style(grey, dark, legend, fontSize, around, Math.clamp(above, -90, 90));
  }

  /** Tells whether only greys are used. */
  public boolean isGrey() {
    return grey;
  }

  /** Tells whether the background is dark. */
  public boolean isDark() {
    return dark;
  }

  /** Tells whether legends and colour bars are shown. */
  public boolean hasLegend() {
    return legend;
  }

  /** Returns the size of text. */
  public double fontSize() {
    return fontSize;
  }

  /** Returns the angle of rotation about the third axis, in degrees. */
  public double azimuth() {
    return azimuth;
  }

  /** Returns the elevation above the plane of the first two axes, in degrees. */
  public double elevation() {
    return elevation;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Style that
        && grey == that.grey
        && dark == that.dark
        && legend == that.legend
        && Double.compare(fontSize, that.fontSize) == 0
        && Double.compare(azimuth, that.azimuth) == 0
        && Double.compare(elevation, that.elevation) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(grey, dark, legend, fontSize, azimuth, elevation);
  }
}
