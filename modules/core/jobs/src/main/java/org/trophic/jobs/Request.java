package org.trophic.jobs;

import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;

/**
 * What to compute. Equal requests give equal results, so it identifies a job, the content of a
 * window and an entry of a cache.
 *
 * @param analyzer the analyzer's id
 * @param model the model, with its values
 * @param options the analyzer's settings; {@code set} and {@code start} change the model's values
 */
public record Request(String analyzer, Model model, Options options) {}
