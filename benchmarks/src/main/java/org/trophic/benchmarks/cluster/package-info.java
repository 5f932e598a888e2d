/** What a cluster costs, and results that are larger than the memory. */
@NullMarked
package org.trophic.benchmarks.cluster;

import org.jspecify.annotations.NullMarked;
