/** Linear conserved quantities, found from the terms of a model's equations. */
@NullMarked
package org.trophic.numerics.totals;

import org.jspecify.annotations.NullMarked;
