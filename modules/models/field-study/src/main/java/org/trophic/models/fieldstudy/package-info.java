/** An example project that fits models to simulated data. */
@NullMarked
package org.trophic.models.fieldstudy;

import org.jspecify.annotations.NullMarked;
