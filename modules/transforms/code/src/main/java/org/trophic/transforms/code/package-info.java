/** Writes a model as functions for the usual solvers of other languages. */
@NullMarked
package org.trophic.transforms.code;

import org.jspecify.annotations.NullMarked;
