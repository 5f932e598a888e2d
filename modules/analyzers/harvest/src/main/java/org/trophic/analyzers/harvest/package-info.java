/** Harvest and yield. */
@NullMarked
package org.trophic.analyzers.harvest;

import org.jspecify.annotations.NullMarked;
