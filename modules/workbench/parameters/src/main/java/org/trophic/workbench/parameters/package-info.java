/** The window that chooses the active scenario and moves its values. */
@NullMarked
package org.trophic.workbench.parameters;

import org.jspecify.annotations.NullMarked;
