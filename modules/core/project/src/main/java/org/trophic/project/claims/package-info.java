/** Checks what a paper prints against what a project computes. Internal. */
@NullMarked
package org.trophic.project.claims;

import org.jspecify.annotations.NullMarked;
