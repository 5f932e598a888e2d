/** The time that the bundled papers take to regenerate. */
@NullMarked
package org.trophic.benchmarks.papers;

import org.jspecify.annotations.NullMarked;
