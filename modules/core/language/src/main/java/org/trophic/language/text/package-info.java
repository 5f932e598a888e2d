/** Text as people save and type it: encodings, places, names and slips. Internal. */
@NullMarked
package org.trophic.language.text;

import org.jspecify.annotations.NullMarked;
