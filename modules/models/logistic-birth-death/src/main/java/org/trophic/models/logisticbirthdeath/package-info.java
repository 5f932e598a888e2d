/** Logistic births and deaths. */
@NullMarked
package org.trophic.models.logisticbirthdeath;

import org.jspecify.annotations.NullMarked;
