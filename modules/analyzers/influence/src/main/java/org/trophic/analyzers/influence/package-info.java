/** Finds which parameters matter to a quantity: elasticities, PRCC and Sobol indices. */
@NullMarked
package org.trophic.analyzers.influence;

import org.jspecify.annotations.NullMarked;
