package org.trophic.settings;

import java.util.List;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;

/**
 * Options that were read and found to fit a model.
 *
 * @param model the model, with the values of the options {@code set} and {@code start}
 * @param settings the analyzer's record
 * @param used every option that has a value, the defaults included
 * @param notes sentences on what was chosen for the user
 * @param <S> the type of the settings
 */
public record BoundSettings<S extends Record>(
    Model model, S settings, Options used, List<String> notes) {}
