/**
 * What the analyses of models in space share: grids, fields, dispersion relations and the service
 * that simulates.
 */
@NullMarked
package org.trophic.space;

import org.jspecify.annotations.NullMarked;
