/** Logistic map. */
@NullMarked
package org.trophic.models.logistic;

import org.jspecify.annotations.NullMarked;
