package org.trophic.formats.report;

import java.util.Optional;
import org.trophic.formats.report.html.Html;

/**
 * An analysis, figure or table, once its files are written.
 *
 * @param gap why it is missing or cut short, if it is
 */
record Exhibit(
    Place place, String title, Html html, int figures, int tables, Optional<RuntimeException> gap) {
  /** The sections of the report that hold exhibits. */
  enum Place {
    FIGURES,
    TABLES,
    FURTHER
  }

  /** Returns the first number of the title, such as 4 for "Figures 4-6"; else one past them all. */
  long number() {
    String digits = title.replaceFirst("(?s)^(?:\\p{L}+\\.? ?([0-9]{1,9}))?.*", "$1");
    return digits.isEmpty() ? Long.MAX_VALUE : Long.parseLong(digits);
  }
}
