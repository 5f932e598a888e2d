/** Evaluates formulas from their printed text, and compares them with numerical results. */
@NullMarked
package org.trophic.analyzers.formulas.check;

import org.jspecify.annotations.NullMarked;
