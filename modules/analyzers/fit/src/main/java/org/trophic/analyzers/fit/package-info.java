/** Estimates a model's parameters from data, by maximum likelihood. */
@NullMarked
package org.trophic.analyzers.fit;

import org.jspecify.annotations.NullMarked;
