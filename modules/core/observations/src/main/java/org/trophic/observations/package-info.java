/** Matches the columns of a table to a model's states, outputs and inputs, and to time. */
@NullMarked
package org.trophic.observations;

import org.jspecify.annotations.NullMarked;
