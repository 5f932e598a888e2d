/** Stage-structured predator and prey. */
@NullMarked
package org.trophic.models.stagestructured;

import org.jspecify.annotations.NullMarked;
