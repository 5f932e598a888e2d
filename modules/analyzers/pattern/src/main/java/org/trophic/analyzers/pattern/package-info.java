/** Simulates a model in space, and measures its patterns and fronts. */
@NullMarked
package org.trophic.analyzers.pattern;

import org.jspecify.annotations.NullMarked;
