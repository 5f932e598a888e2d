/** Phase portrait. */
@NullMarked
package org.trophic.analyzers.portrait;

import org.jspecify.annotations.NullMarked;
