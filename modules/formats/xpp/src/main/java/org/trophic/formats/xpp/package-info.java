/** Reads and writes XPPAUT's {@code .ode} files, by the rules that XPPAUT 6.11 shows when run. */
@NullMarked
package org.trophic.formats.xpp;

import org.jspecify.annotations.NullMarked;
