/** Trajectory. */
@NullMarked
package org.trophic.analyzers.trajectory;

import org.jspecify.annotations.NullMarked;
