/** What the benchmarks share. Each benchmark is a subpackage with a class {@code Benchmark}. */
@NullMarked
package org.trophic.benchmarks;

import org.jspecify.annotations.NullMarked;
