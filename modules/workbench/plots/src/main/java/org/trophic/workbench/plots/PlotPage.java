package org.trophic.workbench.plots;

import org.trophic.workbench.shell.Glyph;

/** The three ways in which a window shows its results. */
enum PlotPage {
  PLOT("Plot", Glyph.PLOT),
  TABLES("Tables", Glyph.TABLE),
  FINDINGS("Findings", Glyph.TEXT);

  final String title;
  final Glyph glyph;

  PlotPage(String title, Glyph glyph) {
    this.title = title;
    this.glyph = glyph;
  }
}
