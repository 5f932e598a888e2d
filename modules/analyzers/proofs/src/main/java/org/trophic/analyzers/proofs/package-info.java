/** Theorems about every positive start. */
@NullMarked
package org.trophic.analyzers.proofs;

import org.jspecify.annotations.NullMarked;
