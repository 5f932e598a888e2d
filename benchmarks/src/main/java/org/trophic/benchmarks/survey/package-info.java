/** The time that a whole survey takes. */
@NullMarked
package org.trophic.benchmarks.survey;

import org.jspecify.annotations.NullMarked;
