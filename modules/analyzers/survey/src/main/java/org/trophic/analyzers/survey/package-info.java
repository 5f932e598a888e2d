/** Survey. */
@NullMarked
package org.trophic.analyzers.survey;

import org.jspecify.annotations.NullMarked;
