/** Stochastic predator and prey. */
@NullMarked
package org.trophic.models.stochasticpredatorprey;

import org.jspecify.annotations.NullMarked;
