/** Bounds and persistence. */
@NullMarked
package org.trophic.analyzers.bounds;

import org.jspecify.annotations.NullMarked;
