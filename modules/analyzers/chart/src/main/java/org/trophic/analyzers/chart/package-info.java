/** Parameter chart. */
@NullMarked
package org.trophic.analyzers.chart;

import org.jspecify.annotations.NullMarked;
