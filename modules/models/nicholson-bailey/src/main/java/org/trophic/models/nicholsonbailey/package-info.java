/** Nicholson-Bailey. */
@NullMarked
package org.trophic.models.nicholsonbailey;

import org.jspecify.annotations.NullMarked;
