/** Choosing, fitting and combining figures, with no toolkit. Internal: it may change. */
@NullMarked
package org.trophic.figures;

import org.jspecify.annotations.NullMarked;
