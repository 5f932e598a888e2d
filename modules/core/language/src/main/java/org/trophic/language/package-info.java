/** Reads model text into models and expressions. Internal: it may change in any release. */
@NullMarked
package org.trophic.language;

import org.jspecify.annotations.NullMarked;
