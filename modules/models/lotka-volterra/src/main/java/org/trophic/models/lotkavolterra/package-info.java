/** Lotka-Volterra. */
@NullMarked
package org.trophic.models.lotkavolterra;

import org.jspecify.annotations.NullMarked;
