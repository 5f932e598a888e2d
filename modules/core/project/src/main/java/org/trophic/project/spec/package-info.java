/** What {@code trophic.yaml} says, as plain values, with its reader and writer. Internal. */
@NullMarked
package org.trophic.project.spec;

import org.jspecify.annotations.NullMarked;
