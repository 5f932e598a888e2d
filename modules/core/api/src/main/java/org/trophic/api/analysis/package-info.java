/** Analyzers: pure functions from a model and declared settings to a result. */
@NullMarked
package org.trophic.api.analysis;

import org.jspecify.annotations.NullMarked;
