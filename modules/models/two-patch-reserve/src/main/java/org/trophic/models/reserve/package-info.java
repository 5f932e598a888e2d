/** A fishery with a reserve. */
@NullMarked
package org.trophic.models.reserve;

import org.jspecify.annotations.NullMarked;
