/** Fits and sensitivity indices: their speed, their search and their intervals. */
@NullMarked
package org.trophic.benchmarks.fit;

import org.jspecify.annotations.NullMarked;
