/** Plot windows for any analyzer: their menus, settings, tables, comparisons and layout. */
@NullMarked
package org.trophic.workbench.plots;

import org.jspecify.annotations.NullMarked;
