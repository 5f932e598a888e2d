package org.trophic.orbits;

import java.util.List;
import java.util.Optional;
import org.trophic.api.analysis.Options;
import org.trophic.api.result.Warning;

/**
 * One recorded orbit.
 *
 * @param times the times or step numbers, in the order in which they were reached
 * @param states for each state, its value at each time
 * @param stop why the orbit ended early, with the time and the place, if it did
 * @param warnings what else the user should know
 * @param chosen the options that the engine chose, such as the duration and the solver
 */
@SuppressWarnings("ArrayRecordComponent")
public record Trace(
    double[] times,
    double[][] states,
    Optional<Warning> stop,
    List<Warning> warnings,
    Options chosen) {}
