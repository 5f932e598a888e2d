/** Henon map. */
@NullMarked
package org.trophic.models.henon;

import org.jspecify.annotations.NullMarked;
