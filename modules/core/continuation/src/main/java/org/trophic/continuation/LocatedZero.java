package org.trophic.continuation;

/** A located zero of a test function. */
public record LocatedZero<T>(TestFunction test, CurvePoint<T> node) {}
