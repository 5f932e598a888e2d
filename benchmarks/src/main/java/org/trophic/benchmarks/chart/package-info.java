/** The time, memory and first picture of a large chart. */
@NullMarked
package org.trophic.benchmarks.chart;

import org.jspecify.annotations.NullMarked;
