/** Finds what is installed, and opens models. Internal: this is not part of the public API. */
@NullMarked
package org.trophic.plugins;

import org.jspecify.annotations.NullMarked;
