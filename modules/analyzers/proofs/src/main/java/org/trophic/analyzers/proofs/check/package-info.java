/** Certificates, and the checker that accepts them. Nothing here searches or samples. */
@NullMarked
package org.trophic.analyzers.proofs.check;

import org.jspecify.annotations.NullMarked;
