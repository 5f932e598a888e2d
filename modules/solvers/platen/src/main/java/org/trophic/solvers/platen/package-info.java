/** Platen solver. */
@NullMarked
package org.trophic.solvers.platen;

import org.jspecify.annotations.NullMarked;
