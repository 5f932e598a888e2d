/**
 * Projects as immutable values: their files, what those say, and edits that give new ones.
 * Internal: this is not part of the public API.
 */
@NullMarked
package org.trophic.project;

import org.jspecify.annotations.NullMarked;
