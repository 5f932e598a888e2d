/** A bifurcation diagram as plain data, in the model's own units. Internal. */
@NullMarked
package org.trophic.continuation.diagram;

import org.jspecify.annotations.NullMarked;
