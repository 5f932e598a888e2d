/** Projects on the platform's project system: their tree, their commands, and their claims. */
@NullMarked
package org.trophic.workbench.projects;

import org.jspecify.annotations.NullMarked;
