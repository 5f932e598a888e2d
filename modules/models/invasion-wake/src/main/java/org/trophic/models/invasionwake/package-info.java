/** Invasion with chaos in its wake. */
@NullMarked
package org.trophic.models.invasionwake;

import org.jspecify.annotations.NullMarked;
