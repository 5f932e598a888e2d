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
}
