/** Holds a model's inputs constant. */
@NullMarked
package org.trophic.transforms.inputs;

import org.jspecify.annotations.NullMarked;
