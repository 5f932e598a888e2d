/** The fonts of figures, bundled so that text looks the same on every machine. */
@NullMarked
package org.trophic.libraries.fonts;

import org.jspecify.annotations.NullMarked;
