/** Measuring an orbit's regime and its Lyapunov exponents. */
@NullMarked
package org.trophic.engines.flows.classify;

import org.jspecify.annotations.NullMarked;
