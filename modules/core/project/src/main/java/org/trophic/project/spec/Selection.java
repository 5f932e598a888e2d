package org.trophic.project.spec;

import java.util.Map;

/**
 * Rows of an analysis's table, chosen by their values.
 *
 * @param table its name; empty for the main one
 * @param where a test for each of some columns or parameters, all of which a row must pass
 * @param near values of columns; if there are any, only the nearest row is kept
 */
public record Selection(
    String analysis, String table, Map<String, String> where, Map<String, String> near) {}
