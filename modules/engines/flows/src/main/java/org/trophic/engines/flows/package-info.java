/** The engine for ordinary differential equations. */
@NullMarked
package org.trophic.engines.flows;

import org.jspecify.annotations.NullMarked;
