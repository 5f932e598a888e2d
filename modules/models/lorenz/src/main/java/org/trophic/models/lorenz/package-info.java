/** Lorenz. */
@NullMarked
package org.trophic.models.lorenz;

import org.jspecify.annotations.NullMarked;
