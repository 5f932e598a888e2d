/** Rosenzweig-MacArthur. */
@NullMarked
package org.trophic.models.rosenzweigmacarthur;

import org.jspecify.annotations.NullMarked;
