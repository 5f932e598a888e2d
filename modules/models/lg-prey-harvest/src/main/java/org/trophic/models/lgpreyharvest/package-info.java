/** Leslie-Gower with prey harvesting. */
@NullMarked
package org.trophic.models.lgpreyharvest;

import org.jspecify.annotations.NullMarked;
