/** The formulas of each equilibrium: its coordinates, its stability and its bifurcation sets. */
@NullMarked
package org.trophic.analyzers.formulas.sheet;

import org.jspecify.annotations.NullMarked;
