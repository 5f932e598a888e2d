/** Hastings-Powell. */
@NullMarked
package org.trophic.models.hastingspowell;

import org.jspecify.annotations.NullMarked;
