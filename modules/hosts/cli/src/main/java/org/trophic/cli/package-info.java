/** The command line. It knows no analyzer: all that it offers comes from their declarations. */
@NullMarked
package org.trophic.cli;

import org.jspecify.annotations.NullMarked;
