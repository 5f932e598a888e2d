/** The time to redraw dense figures. */
@NullMarked
package org.trophic.benchmarks.drawing;

import org.jspecify.annotations.NullMarked;
