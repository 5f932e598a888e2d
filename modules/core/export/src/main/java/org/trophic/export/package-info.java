/** What hosts call to write a result to a file. Internal: it may change in any release. */
@NullMarked
package org.trophic.export;

import org.jspecify.annotations.NullMarked;
