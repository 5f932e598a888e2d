/** Orbit diagram. */
@NullMarked
package org.trophic.analyzers.orbit;

import org.jspecify.annotations.NullMarked;
