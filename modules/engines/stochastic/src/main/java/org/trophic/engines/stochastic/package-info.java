/**
 * Noisy models. A stochastic solver turns a flow into a noisy map ({@link
 * org.trophic.engines.stochastic.StochasticMap}), so one kernel serves the ensembles of both kinds,
 * and the engine for maps gives a noisy flow's exponents.
 */
@NullMarked
package org.trophic.engines.stochastic;

import org.jspecify.annotations.NullMarked;
