/** Writes expressions and models as model text and as LaTeX. Internal. */
@NullMarked
package org.trophic.language.print;

import org.jspecify.annotations.NullMarked;
