/** Writes figures as PNG, SVG and PDF. AWT is loaded only when one is written. */
@NullMarked
package org.trophic.formats.graphics;

import org.jspecify.annotations.NullMarked;
