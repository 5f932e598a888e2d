/** Writing files atomically. Internal: it may change in any release. */
@NullMarked
package org.trophic.files;

import org.jspecify.annotations.NullMarked;
