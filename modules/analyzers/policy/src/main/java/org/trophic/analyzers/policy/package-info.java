/** Optimal harvesting policy. */
@NullMarked
package org.trophic.analyzers.policy;

import org.jspecify.annotations.NullMarked;
