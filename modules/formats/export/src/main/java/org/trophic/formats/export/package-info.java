/** Writes results as CSV and JSON, and picks the format of a file. It never loads AWT. */
@NullMarked
package org.trophic.formats.export;

import org.jspecify.annotations.NullMarked;
