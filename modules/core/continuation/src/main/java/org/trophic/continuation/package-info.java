/**
 * Pseudo-arclength continuation of any curve, with test functions and their located zeros. A kind
 * of curve is a {@link org.trophic.continuation.DefiningSystem}. Internal.
 */
@NullMarked
package org.trophic.continuation;

import org.jspecify.annotations.NullMarked;
