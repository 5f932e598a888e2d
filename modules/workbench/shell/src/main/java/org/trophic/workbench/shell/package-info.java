/**
 * What the workbench's modules share: scenarios, the homes that own them, and plot windows. It is
 * internal to Trophic. Everything here belongs to the event thread, unless its doc says otherwise.
 */
@NullMarked
package org.trophic.workbench.shell;

import org.jspecify.annotations.NullMarked;
