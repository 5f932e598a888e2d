/** Lyapunov exponents. */
@NullMarked
package org.trophic.analyzers.lyapunov;

import org.jspecify.annotations.NullMarked;
