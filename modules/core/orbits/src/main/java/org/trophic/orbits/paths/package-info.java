/**
 * Single paths in detail, for the analyzers that need more than an orbit's fate. {@link
 * org.trophic.orbits.paths.PathSource} is the entry point.
 */
@NullMarked
package org.trophic.orbits.paths;

import org.jspecify.annotations.NullMarked;
