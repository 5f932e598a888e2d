/** Gordon-Schaefer. */
@NullMarked
package org.trophic.models.gordonschaefer;

import org.jspecify.annotations.NullMarked;
