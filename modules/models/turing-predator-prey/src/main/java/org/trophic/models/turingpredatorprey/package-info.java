/** Turing predator and prey. */
@NullMarked
package org.trophic.models.turingpredatorprey;

import org.jspecify.annotations.NullMarked;
