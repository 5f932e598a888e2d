/** Takes the manual's screenshots. */
@NullMarked
package org.trophic.driver.manual;

import org.jspecify.annotations.NullMarked;
