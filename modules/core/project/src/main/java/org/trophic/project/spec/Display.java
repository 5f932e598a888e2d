package org.trophic.project.spec;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.trophic.api.analysis.Options;

/**
 * Which figures of a result are drawn, and how.
 *
 * @param figures their names: none for the main one, and the word {@code none} for no figure
 * @param export the options {@link #EXPORT_OPTIONS}, as on the command line
 * @param columns the number of panels in a row
 * @param sharesAxes whether panels get the same axes, if that was chosen
 */
public record Display(
    List<String> figures,
    Options export,
    OptionalInt columns,
    Optional<Boolean> sharesAxes,
    boolean legend) {
  /** The options that pick columns to plot, and set the axes, size and style. */
  public static final List<String> EXPORT_OPTIONS =
      List.of("table", "axes", "limits", "log", "size", "dpi", "style", "font-size", "angle");

  /** The main figure, as its analyzer made it. */
  public static final Display PLAIN =
      new Display(List.of(), Options.none(), OptionalInt.empty(), Optional.empty(), true);

  /** Tells whether no figure is wanted. */
  public boolean isHidden() {
    return figures.equals(List.of("none"));
  }
}
