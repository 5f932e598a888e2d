/**
 * Follows the limit cycles of flows, and the periodic responses of forced flows, as one or two
 * parameters vary. {@link org.trophic.engines.cycles.CycleContinuation} is the entry point. It is
 * internal to Trophic.
 */
@NullMarked
package org.trophic.engines.cycles;

import org.jspecify.annotations.NullMarked;
