/** Projects on disk: folders and zip archives. Nothing outside them is touched. Internal. */
@NullMarked
package org.trophic.project.store;

import org.jspecify.annotations.NullMarked;
