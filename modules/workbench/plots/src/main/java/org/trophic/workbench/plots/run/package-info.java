/** Turns what a window is to show into requests, and keeps a result for each. */
@NullMarked
package org.trophic.workbench.plots.run;

import org.jspecify.annotations.NullMarked;
