/** Paths of models whose states change by random events. */
@NullMarked
package org.trophic.engines.individuals;

import org.jspecify.annotations.NullMarked;
