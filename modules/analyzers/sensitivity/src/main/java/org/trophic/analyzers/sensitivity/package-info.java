/** Stochastic sensitivity. */
@NullMarked
package org.trophic.analyzers.sensitivity;

import org.jspecify.annotations.NullMarked;
