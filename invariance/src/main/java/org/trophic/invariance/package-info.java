/**
 * Checks that an answer does not depend on how its model is written. A {@link
 * org.trophic.invariance.Change} rewrites a model, each {@link org.trophic.invariance.Analysis}
 * turns both results into facts in the original units, and the facts must agree.
 */
@NullMarked
package org.trophic.invariance;

import org.jspecify.annotations.NullMarked;
