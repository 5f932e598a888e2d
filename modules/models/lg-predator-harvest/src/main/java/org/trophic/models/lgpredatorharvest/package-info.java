/** Leslie-Gower with predator harvesting. */
@NullMarked
package org.trophic.models.lgpredatorharvest;

import org.jspecify.annotations.NullMarked;
