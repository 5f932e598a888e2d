package org.trophic.api.result;

/**
 * Something that the reader of a result should know.
 *
 * @param code a stable word for programs, such as {@code negative-population}
 * @param message a sentence for people
 */
public record Warning(String code, String message) {}
