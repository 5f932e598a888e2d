/** Simulates reaction, diffusion and taxis on a line or a rectangle. */
@NullMarked
package org.trophic.engines.space;

import org.jspecify.annotations.NullMarked;
