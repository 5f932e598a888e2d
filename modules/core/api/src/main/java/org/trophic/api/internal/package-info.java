/**
 * Services between Trophic's own modules. They are not part of the API, and no plug-in sees them.
 */
@NullMarked
package org.trophic.api.internal;

import org.jspecify.annotations.NullMarked;
