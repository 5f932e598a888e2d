/** Counts the answers that change when a model is written differently. */
@NullMarked
package org.trophic.benchmarks.invariance;

import org.jspecify.annotations.NullMarked;
