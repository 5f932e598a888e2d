/** Draws figures with three axes, in projection. */
@NullMarked
package org.trophic.views.space;

import org.jspecify.annotations.NullMarked;
