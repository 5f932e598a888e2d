/** Results as LaTeX documents that compile with pdflatex and the base packages alone. */
@NullMarked
package org.trophic.formats.latex;

import org.jspecify.annotations.NullMarked;
