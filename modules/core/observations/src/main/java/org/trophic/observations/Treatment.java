package org.trophic.observations;

import java.util.List;

/**
 * The data of one experiment or site.
 *
 * @param name its value in the column that divides the table, or the empty text
 * @param series one for each observed quantity, in the same order in every treatment. Some may be
 *     empty
 * @param end the last time of any observation or input
 */
public record Treatment(String name, List<Series> series, InputSeries inputs, double end) {}
