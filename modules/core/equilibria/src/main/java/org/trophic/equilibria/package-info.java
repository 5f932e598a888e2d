/** The search for every equilibrium or cycle in a window, and the default window. Internal. */
@NullMarked
package org.trophic.equilibria;

import org.jspecify.annotations.NullMarked;
