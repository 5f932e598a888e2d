/** Draws a window's results off the event thread, and turns the mouse into zooms and values. */
@NullMarked
package org.trophic.workbench.plots.canvas;

import org.jspecify.annotations.NullMarked;
