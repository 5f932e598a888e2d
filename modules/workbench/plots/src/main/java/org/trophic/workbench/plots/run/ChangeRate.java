package org.trophic.workbench.plots.run;

/** How a window's requests are changing, which decides how much work each deserves. */
public enum ChangeRate {
  /** A slider or a zoom is on the move. */
  MOVING,
  /** A slider is held still. */
  HELD,
  /** Nothing more is about to change. */
  STILL,
  /** The window cannot be seen. */
  HIDDEN
}
