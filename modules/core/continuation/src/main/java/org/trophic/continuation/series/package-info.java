/** Truncated power series, which carry exact derivatives of any order through a model. Internal. */
@NullMarked
package org.trophic.continuation.series;

import org.jspecify.annotations.NullMarked;
