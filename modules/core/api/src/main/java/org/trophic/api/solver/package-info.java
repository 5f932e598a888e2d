/** Solvers: methods that integrate differential equations. */
@NullMarked
package org.trophic.api.solver;

import org.jspecify.annotations.NullMarked;
