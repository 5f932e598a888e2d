/**
 * Where a program starts: the catalogue of what is installed, and the errors that users can mend.
 */
@NullMarked
package org.trophic.api;

import org.jspecify.annotations.NullMarked;
