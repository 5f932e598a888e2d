/** From a flow to fractional order, and back. */
@NullMarked
package org.trophic.transforms.fractional;

import org.jspecify.annotations.NullMarked;
