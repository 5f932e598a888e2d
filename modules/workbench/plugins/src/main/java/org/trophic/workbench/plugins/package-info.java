/** Plug-in window. */
@NullMarked
package org.trophic.workbench.plugins;

import org.jspecify.annotations.NullMarked;
