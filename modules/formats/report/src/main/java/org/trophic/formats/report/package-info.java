/** Writes out a whole project: its figures, tables and claims, and one report of them. Internal. */
@NullMarked
package org.trophic.formats.report;

import org.jspecify.annotations.NullMarked;
