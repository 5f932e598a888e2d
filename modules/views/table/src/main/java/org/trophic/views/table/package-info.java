/** Shows a table in a window. */
@NullMarked
package org.trophic.views.table;

import org.jspecify.annotations.NullMarked;
