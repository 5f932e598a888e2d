/** A project's results, and the figures and tables that are made of them. Internal. */
@NullMarked
package org.trophic.project.results;

import org.jspecify.annotations.NullMarked;
