/**
 * Operates the assembled application with a real mouse and keyboard on a screen of its own. It
 * knows the workbench only by the names of its components.
 */
@NullMarked
package org.trophic.driver;

import org.jspecify.annotations.NullMarked;
