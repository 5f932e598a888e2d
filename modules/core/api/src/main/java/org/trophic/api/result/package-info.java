/** Results as plain data: tables, figures and warnings. */
@NullMarked
package org.trophic.api.result;

import org.jspecify.annotations.NullMarked;
