/** Noise statistics. */
@NullMarked
package org.trophic.analyzers.noise;

import org.jspecify.annotations.NullMarked;
