/** The speed of the product's analyzers on typed models, beside other programs in the same run. */
@NullMarked
package org.trophic.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
