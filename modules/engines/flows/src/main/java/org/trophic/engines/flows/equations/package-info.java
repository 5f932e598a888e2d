/** A flow's equations, prepared for integration: switches, events, forcing and tangents. */
@NullMarked
package org.trophic.engines.flows.equations;

import org.jspecify.annotations.NullMarked;
