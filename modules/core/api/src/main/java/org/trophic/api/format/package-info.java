/** Reading models from files, and writing results to them. */
@NullMarked
package org.trophic.api.format;

import org.jspecify.annotations.NullMarked;
