/** A model's equations as exact algebra, and their solutions. */
@NullMarked
package org.trophic.analyzers.formulas.exact;

import org.jspecify.annotations.NullMarked;
