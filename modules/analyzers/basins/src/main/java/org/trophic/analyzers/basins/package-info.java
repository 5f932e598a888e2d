/** Basins of attraction. */
@NullMarked
package org.trophic.analyzers.basins;

import org.jspecify.annotations.NullMarked;
