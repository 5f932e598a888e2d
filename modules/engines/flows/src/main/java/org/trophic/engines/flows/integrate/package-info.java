/** Integrating one orbit, through switches, events and stiff stretches. */
@NullMarked
package org.trophic.engines.flows.integrate;

import org.jspecify.annotations.NullMarked;
