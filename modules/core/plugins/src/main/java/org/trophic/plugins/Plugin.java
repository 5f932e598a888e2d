package org.trophic.plugins;

import java.util.List;
import java.util.Optional;

/**
 * An installed plug-in, as a list shows it.
 *
 * @param name its bundle's symbolic name, or its file's name if it is not a bundle
 * @param version its own version, or the empty text
 * @param title a few words, or the empty text
 * @param hasCode whether it holds more than models and projects
 * @param adds what it adds, each like "analysis acme.recovery"
 * @param problem why it is set aside, as the rest of a sentence that starts with "it"
 */
public record Plugin(
    String name,
    String version,
    String title,
    boolean hasCode,
    List<String> adds,
    Optional<String> problem) {}
