/** Kernel compiler. */
@NullMarked
package org.trophic.kernel;

import org.jspecify.annotations.NullMarked;
