/** The same model, written out as model text or as LaTeX. */
@NullMarked
package org.trophic.transforms.notation;

import org.jspecify.annotations.NullMarked;
