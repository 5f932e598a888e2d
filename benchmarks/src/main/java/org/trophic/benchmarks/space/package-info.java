/** Models in space: agreement with py-pde, and the frames of the live pattern. */
@NullMarked
package org.trophic.benchmarks.space;

import org.jspecify.annotations.NullMarked;
