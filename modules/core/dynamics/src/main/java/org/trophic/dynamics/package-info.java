/** Following orbits. */
@NullMarked
package org.trophic.dynamics;

import org.jspecify.annotations.NullMarked;
