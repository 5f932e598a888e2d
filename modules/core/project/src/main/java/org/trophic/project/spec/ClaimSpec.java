package org.trophic.project.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.model.Range;

/**
 * Something that a paper prints, and how to check it.
 *
 * @param source where it is printed
 * @param about what it says, in words
 * @param printed rows of cells, one for each column; an empty cell is not compared
 * @param rows where the computed value is; a claim without one stays unchecked
 * @param columns columns, or formulas in them; with none, the rows are counted
 * @param tolerances absolute, as numbers or as formulas in the row: none, one for all columns, or
 *     one for each
 */
public record ClaimSpec(
    String source,
    String about,
    List<List<String>> printed,
    Optional<Selection> rows,
    List<String> columns,
    Take take,
    List<String> tolerances,
    Sampling sampling,
    String note) {
  /** How the chosen rows are combined for the comparison. */
  public enum Take {
    /** The one row; an inequality or a word must hold in all rows. */
    ONE,
    ALL,
    ANY,
    COUNT,
    MIN,
    MAX,
    MEAN,
    SUM
  }

  /**
   * The parameter values at which a claim is tried.
   *
   * @param let named formulas, for use in the others
   * @param condition a test on the parameters, where the claim is made; or the empty text
   * @param ranges where to draw from; with none, all parameters move a little
   * @param count the number of draws, if it was chosen
   */
  public record Sampling(
      Map<String, String> let,
      String condition,
      Map<String, Range> ranges,
      Optional<Integer> count) {
    /** The default, for a claim that does not specify sampling. */
    public static final Sampling USUAL = new Sampling(Map.of(), "", Map.of(), Optional.empty());
  }
}
