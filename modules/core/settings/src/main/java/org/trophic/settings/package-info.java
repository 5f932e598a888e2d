/**
 * Reads the declarations of settings, and binds options' text to them. Internal: this is not part
 * of the public API.
 */
@NullMarked
package org.trophic.settings;

import org.jspecify.annotations.NullMarked;
