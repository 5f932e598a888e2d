package org.trophic.project.spec;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A table that is put together from the tables of several analyses.
 *
 * @param by columns whose values identify a row; with none, the parts are stacked
 * @param digits the significant digits that a report shows
 */
public record TableSpec(
    Item item, List<Part> parts, List<String> by, OptionalInt digits, Wording wording) {
  /**
   * Rows from one analysis.
   *
   * @param label what the column {@code part} says of these rows, or the empty text
   * @param columns each heading, with the column or formula that fills it; none for all columns
   * @param across columns whose values become parts of headings, as in {@code mean_x}
   */
  public record Part(
      Selection rows, String label, Map<String, String> columns, List<String> across) {}
}
