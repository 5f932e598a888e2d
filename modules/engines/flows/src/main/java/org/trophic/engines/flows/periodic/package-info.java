/** Finding limit cycles, the unstable ones included. */
@NullMarked
package org.trophic.engines.flows.periodic;

import org.jspecify.annotations.NullMarked;
