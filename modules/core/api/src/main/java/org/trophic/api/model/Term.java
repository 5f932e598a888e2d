package org.trophic.api.model;

/**
 * A named expression of a model.
 *
 * @param name its name
 * @param expr its value, in the states, parameters, noises and time alone
 */
public record Term(String name, Expr expr) {}
