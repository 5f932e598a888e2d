/** The tokens, grammar and syntax tree of model text. Internal. */
@NullMarked
package org.trophic.language.syntax;

import org.jspecify.annotations.NullMarked;
