/** Writes results as CSV and JSON. It never loads AWT. */
@NullMarked
package org.trophic.formats.export;

import org.jspecify.annotations.NullMarked;
