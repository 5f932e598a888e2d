/** Harvested Leslie-Gower. */
@NullMarked
package org.trophic.models.lesliegower;

import org.jspecify.annotations.NullMarked;
