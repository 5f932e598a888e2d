/** The parts of self-contained HTML reports, in which users' text stays text. Internal. */
@NullMarked
package org.trophic.formats.report.html;

import org.jspecify.annotations.NullMarked;
