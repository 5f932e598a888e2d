/** The linear and weakly nonlinear stability of uniform equilibria in space. */
@NullMarked
package org.trophic.analyzers.turing;

import org.jspecify.annotations.NullMarked;
