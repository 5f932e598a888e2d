package org.trophic.continuation.diagram;

/** A located special point. */
public record Bifurcation(BifurcationType type, Solution solution, NormalForm form) {}
