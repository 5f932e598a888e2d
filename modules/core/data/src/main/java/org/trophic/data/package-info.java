/** Reads users' tables of data: delimited text and workbooks. */
@NullMarked
package org.trophic.data;

import org.jspecify.annotations.NullMarked;
