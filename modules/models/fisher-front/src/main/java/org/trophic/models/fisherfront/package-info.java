/** Fisher's front. */
@NullMarked
package org.trophic.models.fisherfront;

import org.jspecify.annotations.NullMarked;
