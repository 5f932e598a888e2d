package org.trophic.project.spec;

import java.util.List;
import java.util.Map;

/** A figure that is composed of the figures of several analyses. */
public record FigureSpec(Item item, List<Panel> panels, Wording wording, Display display) {
  /**
   * One entry of the list of panels.
   *
   * @param title its heading, or the empty text
   * @param overlaid whether all that it picks shares one panel
   * @param display the axes of an overlay
   */
  public record Panel(String title, List<Pick> picks, boolean overlaid, Display display) {}

  /**
   * Figures of one analysis.
   *
   * @param where tests on parameters or on {@code case}, which choose among the analysis's cases
   * @param label its name in a legend, or the empty text
   */
  public record Pick(String analysis, Map<String, String> where, String label, Display display) {}
}
