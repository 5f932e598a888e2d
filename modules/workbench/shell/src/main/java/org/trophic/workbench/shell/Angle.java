package org.trophic.workbench.shell;

import org.trophic.api.view.Style;

/** Where a figure in three dimensions is seen from, in degrees, as for {@code --angle}. */
public record Angle(double around, double above) {
  /** That of a figure which has not been turned. */
  public static final Angle USUAL = of(Style.plain());

  /** Returns a style's. */
  public static Angle of(Style style) {
    return new Angle(style.azimuth(), style.elevation());
  }

  /** Returns this angle after a turn. It stops straight above and straight below. */
  public Angle turned(double moreAround, double moreAbove) {
    return new Angle((around + moreAround) % 360, Math.clamp(above + moreAbove, -90, 90));
  }

  /** Returns the option's text, which is empty for the usual angle. */
  public String option() {
    return equals(USUAL) ? "" : around + "," + above;
  }
}
