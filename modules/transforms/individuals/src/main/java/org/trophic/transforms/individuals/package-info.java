/** From a flow to individuals, and from individuals to their approximations. */
@NullMarked
package org.trophic.transforms.individuals;

import org.jspecify.annotations.NullMarked;
