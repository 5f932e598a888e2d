/** Chaos control. */
@NullMarked
package org.trophic.analyzers.control;

import org.jspecify.annotations.NullMarked;
