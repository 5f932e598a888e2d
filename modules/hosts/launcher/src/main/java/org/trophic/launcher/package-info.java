/** Command-line launcher. */
@NullMarked
package org.trophic.launcher;

import org.jspecify.annotations.NullMarked;
