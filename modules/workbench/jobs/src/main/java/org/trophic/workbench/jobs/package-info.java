/** The job manager, and the jobs' progress in the platform's status bar. */
@NullMarked
package org.trophic.workbench.jobs;

import org.jspecify.annotations.NullMarked;
