/** Text as people save and type it: encodings, places, names and slips. Internal. */
@NullMarked
package org.trophic.text;

import org.jspecify.annotations.NullMarked;
