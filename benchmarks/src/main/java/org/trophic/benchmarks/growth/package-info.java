/** How time and memory grow with the size of a job and of its model. */
@NullMarked
package org.trophic.benchmarks.growth;

import org.jspecify.annotations.NullMarked;
