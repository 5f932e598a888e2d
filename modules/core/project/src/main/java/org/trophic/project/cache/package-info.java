/** Results kept on disk, so that a project reopens without computing. Internal. */
@NullMarked
package org.trophic.project.cache;

import org.jspecify.annotations.NullMarked;
