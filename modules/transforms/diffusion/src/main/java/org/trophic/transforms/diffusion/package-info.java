/** Puts a flow in space, with diffusion. */
@NullMarked
package org.trophic.transforms.diffusion;

import org.jspecify.annotations.NullMarked;
