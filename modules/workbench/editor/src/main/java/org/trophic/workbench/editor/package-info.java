/** The editor of model files and project files, on the platform's own. */
@NullMarked
package org.trophic.workbench.editor;

import org.jspecify.annotations.NullMarked;
