/** Integrating one orbit, through switches, events and stiff intervals. */
@NullMarked
package org.trophic.engines.flows.integrate;

import org.jspecify.annotations.NullMarked;
