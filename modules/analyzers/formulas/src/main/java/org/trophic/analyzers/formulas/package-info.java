/** Formulas. */
@NullMarked
package org.trophic.analyzers.formulas;

import org.jspecify.annotations.NullMarked;
