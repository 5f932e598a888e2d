package org.trophic.analyzers.formulas.sheet;

import java.util.Optional;
import org.trophic.algebra.Ratio;
import org.trophic.language.syntax.Node;

/**
 * Something computed from the Jacobian.
 *
 * @param exact the quantity in the parameters and the states' values, if that fits the budget
 * @param named the quantity in the names of earlier formulas, which is always short
 */
record Quantity(Optional<Ratio> exact, Node named) {}
