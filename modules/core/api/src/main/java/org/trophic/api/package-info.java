/**
 * The entry points of the API: the catalogue of what is installed, and the errors that users can
 * fix.
 */
@NullMarked
package org.trophic.api;

import org.jspecify.annotations.NullMarked;
