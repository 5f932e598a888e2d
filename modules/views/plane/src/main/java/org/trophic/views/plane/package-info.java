/** Draws figures with two axes. */
@NullMarked
package org.trophic.views.plane;

import org.jspecify.annotations.NullMarked;
