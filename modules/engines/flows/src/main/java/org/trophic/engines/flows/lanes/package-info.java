/** Integrating many orbits side by side, in the lanes of a kernel. */
@NullMarked
package org.trophic.engines.flows.lanes;

import org.jspecify.annotations.NullMarked;
