/** How long the algebra of the bundled papers takes. */
@NullMarked
package org.trophic.benchmarks.formulas;

import org.jspecify.annotations.NullMarked;
