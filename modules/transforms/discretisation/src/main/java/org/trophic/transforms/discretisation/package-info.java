/** Maps that stand for one step of a flow. */
@NullMarked
package org.trophic.transforms.discretisation;

import org.jspecify.annotations.NullMarked;
