/** Models: their text, their expression graph, and the services that supply and transform them. */
@NullMarked
package org.trophic.api.model;

import org.jspecify.annotations.NullMarked;
