/** Delayed logistic map. */
@NullMarked
package org.trophic.models.delayedlogistic;

import org.jspecify.annotations.NullMarked;
