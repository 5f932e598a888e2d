/** Drawing figures. The same drawing serves a window and PNG, SVG and PDF files. */
@NullMarked
package org.trophic.api.view;

import org.jspecify.annotations.NullMarked;
