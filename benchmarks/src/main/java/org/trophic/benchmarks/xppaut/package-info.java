/** Checks the reading and writing of {@code .ode} files against the real XPPAUT. */
@NullMarked
package org.trophic.benchmarks.xppaut;

import org.jspecify.annotations.NullMarked;
