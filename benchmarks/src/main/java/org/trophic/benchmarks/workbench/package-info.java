/** How closely the real application follows a slider and an edit, and whether it leaks. */
@NullMarked
package org.trophic.benchmarks.workbench;

import org.jspecify.annotations.NullMarked;
