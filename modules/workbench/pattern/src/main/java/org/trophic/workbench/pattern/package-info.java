/** The window in which a pattern in space grows while the user watches and steers it. */
@NullMarked
package org.trophic.workbench.pattern;

import org.jspecify.annotations.NullMarked;
