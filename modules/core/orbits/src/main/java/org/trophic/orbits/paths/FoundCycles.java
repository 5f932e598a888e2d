package org.trophic.orbits.paths;

import java.util.List;

/**
 * What a search for limit cycles found.
 *
 * @param cycles the isolated cycles, shortest first
 * @param closedOrbits whether there is also a family of closed orbits, as around a centre
 * @param systematic whether every place where a cycle can lie was scanned, and not just sampled
 */
public record FoundCycles(List<LimitCycle> cycles, boolean closedOrbits, boolean systematic) {}
