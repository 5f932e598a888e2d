/** Maps under control. */
@NullMarked
package org.trophic.transforms.control;

import org.jspecify.annotations.NullMarked;
