/**
 * YAML that is edited in place. A change rewrites only the characters of the value that changes, so
 * comments, order, spacing and unknown keys stay as their author left them. Internal.
 */
@NullMarked
package org.trophic.project.yaml;

import org.jspecify.annotations.NullMarked;
