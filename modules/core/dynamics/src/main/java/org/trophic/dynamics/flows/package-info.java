/**
 * Differential equations without noise. {@link org.trophic.dynamics.flows.Integrator} follows one
 * orbit, {@link org.trophic.dynamics.flows.FlowEngine} follows many to their fates, and {@link
 * org.trophic.dynamics.flows.LimitCycles} finds periodic orbits.
 */
@NullMarked
package org.trophic.dynamics.flows;

import org.jspecify.annotations.NullMarked;
