/** Runs a model at many values of its parameters, for fits and sensitivity analyses. */
@NullMarked
package org.trophic.simulation;

import org.jspecify.annotations.NullMarked;
