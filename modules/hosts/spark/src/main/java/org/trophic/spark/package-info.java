/** Computes chunks on a standalone Apache Spark cluster. It uses only the public API. */
@NullMarked
package org.trophic.spark;

import org.jspecify.annotations.NullMarked;
