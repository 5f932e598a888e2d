/** Models with noise added to each state. */
@NullMarked
package org.trophic.transforms.noise;

import org.jspecify.annotations.NullMarked;
