/** Bifurcation diagram. */
@NullMarked
package org.trophic.analyzers.continuation;

import org.jspecify.annotations.NullMarked;
