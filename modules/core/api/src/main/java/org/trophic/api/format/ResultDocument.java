package org.trophic.api.format;

import org.trophic.api.result.Result;

/**
 * A result, with what a file says about its origin.
 *
 * @param analysis the analyzer's id
 * @param model the model's id or file name
 * @param version the version of Trophic that computed it
 * @param result what was found
 */
public record ResultDocument(String analysis, String model, String version, Result result) {}
