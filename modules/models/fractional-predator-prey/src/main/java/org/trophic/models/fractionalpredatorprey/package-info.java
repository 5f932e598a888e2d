/** Fractional predator and prey. */
@NullMarked
package org.trophic.models.fractionalpredatorprey;

import org.jspecify.annotations.NullMarked;
