/** The cost of a call from Python. */
@NullMarked
package org.trophic.benchmarks.clients;

import org.jspecify.annotations.NullMarked;
