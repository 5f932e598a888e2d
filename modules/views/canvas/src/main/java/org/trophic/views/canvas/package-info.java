/** What views share: type, colours, ticks, lines, markers and legends. Internal. */
@NullMarked
package org.trophic.views.canvas;

import org.jspecify.annotations.NullMarked;
