/** The stability of linear equations of fractional order. */
@NullMarked
package org.trophic.numerics.fractional;

import org.jspecify.annotations.NullMarked;
