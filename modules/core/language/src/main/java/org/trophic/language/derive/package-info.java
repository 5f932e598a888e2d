/** Builds the text of one model from that of another. Internal. */
@NullMarked
package org.trophic.language.derive;

import org.jspecify.annotations.NullMarked;
