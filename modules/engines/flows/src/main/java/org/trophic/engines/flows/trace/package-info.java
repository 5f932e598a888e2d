/** Recording one orbit as a table. */
@NullMarked
package org.trophic.engines.flows.trace;

import org.jspecify.annotations.NullMarked;
