/** Text as people save and type it: encodings, places, names and typing errors. Internal. */
@NullMarked
package org.trophic.text;

import org.jspecify.annotations.NullMarked;
