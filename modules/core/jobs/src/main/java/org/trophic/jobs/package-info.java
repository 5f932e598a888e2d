/** Runs analyses, for every host. Internal: this is not part of the public API. */
@NullMarked
package org.trophic.jobs;

import org.jspecify.annotations.NullMarked;
