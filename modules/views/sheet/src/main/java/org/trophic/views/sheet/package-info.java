/** Lays figures out as lettered panels. */
@NullMarked
package org.trophic.views.sheet;

import org.jspecify.annotations.NullMarked;
