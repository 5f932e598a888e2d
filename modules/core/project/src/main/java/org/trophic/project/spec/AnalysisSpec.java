package org.trophic.project.spec;

import java.util.List;
import java.util.Map;

/**
 * An analysis or a comparison: one run, or a run for each case at each point of a grid.
 *
 * @param analyzer the analyzer's id; empty if every case has its own
 * @param variants the cases; none for a single one
 * @param each the grid: parameters, each with its values
 * @param overlaid whether the cases, or else the values of the grid, share a panel
 */
public record AnalysisSpec(
    Item item,
    String analyzer,
    Setup setup,
    List<Variant> variants,
    Map<String, List<Double>> each,
    boolean overlaid,
    Wording wording,
    Display display) {
  /**
   * A change to the setup that all cases share.
   *
   * @param label its name in legends and tables, or the empty text
   * @param analyzer another analyzer's id, or the empty text
   */
  public record Variant(String label, String analyzer, Setup setup) {}

  /** Returns a single run, with its main figure. */
  public static AnalysisSpec of(String name, String analyzer, Setup setup) {
    return new AnalysisSpec(
        Item.Kind.ANALYSIS.named(name),
        analyzer,
        setup,
        List.of(),
        Map.of(),
        false,
        Wording.NONE,
        Display.PLAIN);
  }

  /** Returns its name. */
  public String name() {
    return item.name();
  }

  /** Tells whether these cases share a panel when the project does not say. */
  static boolean overlaysByDefault(Item item, List<Variant> variants) {
    return item.kind() == Item.Kind.COMPARISON && variants.size() > 1;
  }
}
