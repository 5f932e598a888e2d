package org.trophic.workbench.plots;

import org.trophic.workbench.shell.Glyph;

/** The three ways in which a window shows its results. */
enum Page {
  PLOT("Plot", Glyph.PLOT),
  TABLES("Tables", Glyph.TABLE),
  FINDINGS("Findings", Glyph.TEXT);

  final String title;
  final Glyph glyph;

  Page(String title, Glyph glyph) {
    this.title = title;
    this.glyph = glyph;
  }
}
