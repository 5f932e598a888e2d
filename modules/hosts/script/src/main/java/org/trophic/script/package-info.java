/** The implementation of the API's entry point for scripts. */
@NullMarked
package org.trophic.script;

import org.jspecify.annotations.NullMarked;
