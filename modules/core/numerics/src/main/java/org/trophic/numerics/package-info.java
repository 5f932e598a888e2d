/** Small dense linear algebra, stability and scales. Internal: not part of the public API. */
@NullMarked
package org.trophic.numerics;

import org.jspecify.annotations.NullMarked;
